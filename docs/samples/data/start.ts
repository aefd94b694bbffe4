import {
  Autowired,
  bootstrap,
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { database, JdbcTemplate } from 'servletry/data';

// #region start
@WebServlet('/notes')
export class NotesServlet extends HttpServlet {
  @Autowired(JdbcTemplate) jdbc!: JdbcTemplate;

  override async init(): Promise<void> {
    await this.jdbc.execute('create table if not exists note (text varchar(200) not null)');
  }

  override async doGet(_req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const notes = await this.jdbc.query('select text from note', (rs) => rs.getString('text'));
    resp.setContentType('text/plain');
    resp.getWriter().print(notes.join('\n'));
  }

  override async doPost(req: HttpServletRequest): Promise<void> {
    await this.jdbc.update('insert into note (text) values (?)', req.getParameter('text') ?? '');
  }
}

void bootstrap({ providers: database({ url: process.env.DATABASE_URL ?? 'sqlite:notes.db' }) });
// #endregion
