import { HealthServlet, WebServlet } from 'servletry';

declare const database: { query(sql: string): Promise<unknown> };

// #region own-check
@WebServlet('/health/*')
export class Health extends HealthServlet {
  protected override async isReady(): Promise<boolean> {
    await database.query('select 1');
    return true;
  }
}
// #endregion
