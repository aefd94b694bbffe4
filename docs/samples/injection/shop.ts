import { open, type FileHandle } from 'node:fs/promises';
import {
  HttpServlet,
  Inject,
  PostConstruct,
  PreDestroy,
  Resource,
  Service,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region service
@Service()
export class OrderLog {
  private file!: FileHandle;

  @PostConstruct
  async open(): Promise<void> {
    this.file = await open('orders.log', 'a');
  }

  async add(item: string): Promise<void> {
    await this.file.appendFile(`${JSON.stringify(item)}\n`);
  }

  @PreDestroy
  close(): Promise<void> {
    return this.file.close();
  }
}

@WebServlet('/orders')
export class OrderServlet extends HttpServlet {
  @Inject(OrderLog) private orders!: OrderLog;

  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    await this.orders.add(req.getParameter('item') ?? '');
    resp.setStatus(204);
  }
}
// #endregion

// #region constructor
@Service()
export class Checkout {
  constructor(
    readonly orders: OrderLog,
    @Resource('vat') readonly vat: number,
  ) {}
}
// #endregion
