import { bootstrap } from 'servletry';

void bootstrap({ webRoot: process.env.FOLDER });
