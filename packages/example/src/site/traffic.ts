import { Service } from 'servletry';

/** Figures for the admin area. */
@Service()
export class Traffic {
  openSessions = 0;
  productViews = 0;
}
