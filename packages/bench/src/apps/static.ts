import { bootstrap } from 'servletry';
import { OPTIONS } from './options';

void bootstrap({ ...OPTIONS, webRoot: process.env.FOLDER });
