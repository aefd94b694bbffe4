import type { Socket } from 'node:net';
import { types } from 'node:util';
import { shortestFloat } from 'servletry/internal/beans';
import { messageOf } from 'servletry/internal/support';
import { wallTime, type Zone } from '../jdbc/dates';
import { narrow } from '../jdbc/decimals';
import { sqlException, unavailable, type SQLException } from '../jdbc/exceptions';
import { badParameter, Decimal, type Parameter } from '../jdbc/parameters';
import { Types } from '../jdbc/types';
import type { Cell, Column, Command, Link, Outcome, Table, TransactionMode } from './driver';

interface Field {
  name: string;
  orgName: string;
  orgTable: string;
  columnType: number;
  columnLength: number;
  characterSet: number;
  decimals: number;
}

interface Summary {
  affectedRows: number;
  insertId: number | string;
  serverStatus: number;
  info: string;
}

type Callback = (error: Error | null, result: unknown, fields?: Field[] | (Field[] | undefined)[]) => void;

export interface MysqlConnection {
  readonly threadId: number;
  readonly stream: Socket;
  on(event: 'error' | 'end', listener: (error: Error) => void): void;
  query(options: object, callback: Callback): void;
  execute(options: object, values: unknown[], callback: Callback): void;
  release(): void;
  destroy(): void;
  end(callback: () => void): void;
}

export interface MysqlModule {
  createConnection(options: object): MysqlConnection;
  TypedParameter: Record<'BIGINT' | 'NEWDECIMAL', (value: unknown) => unknown>;
}

const [TINY, FLOAT, LONGLONG, BIT, JSON_TYPE, GEOMETRY] = [1, 4, 8, 16, 245, 255];
const BINARY_CHARSET = 63;
const IN_TRANSACTION = 1;
const DEADLOCK = 1213;
/** The server shuts down, has killed the connection, or has closed it for being idle. */
const FAREWELLS = new Set([1053, 1927, 4031]);

const KNOWN_TYPES = new Map<number, keyof typeof Types>([
  [TINY, 'TINYINT'],
  [2, 'SMALLINT'],
  [3, 'INTEGER'],
  [FLOAT, 'REAL'],
  [5, 'DOUBLE'],
  [6, 'NULL'],
  [7, 'TIMESTAMP'],
  [LONGLONG, 'BIGINT'],
  [9, 'INTEGER'],
  [10, 'DATE'],
  [11, 'TIME'],
  [12, 'TIMESTAMP'],
  [13, 'SMALLINT'],
  [BIT, 'BIT'],
  [JSON_TYPE, 'LONGVARCHAR'],
  [246, 'DECIMAL'],
  [GEOMETRY, 'OTHER'],
]);
const KEY: Column = {
  label: 'GENERATED_KEY',
  name: 'GENERATED_KEY',
  table: '',
  type: Types.BIGINT,
  typeName: 'BIGINT',
  scale: 0,
};
const EXACT = {
  rowsAsArray: true,
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
  jsonStrings: true,
  decimalNumbers: false,
};

export class MysqlLink implements Link {
  broken = false;
  inTransaction: boolean | undefined;

  constructor(
    readonly raw: MysqlConnection,
    private readonly mysql: MysqlModule,
    private readonly zone: Zone,
    private readonly aside: (sql: string) => Promise<void>,
  ) {
    raw.on('error', () => (this.broken = true));
    raw.on('end', () => (this.broken = true));
  }

  async run({ sql, values, keys }: Command): Promise<Outcome> {
    const encoded = values.map((value, index) => this.encode(value, index + 1));
    let [result, fields] = await this.send(sql.text, encoded);
    // A procedure gives several results, of which the first counts.
    if (fields && (fields[0] === undefined || Array.isArray(fields[0]))) {
      [result, fields] = [(result as unknown[])[0], fields[0]];
    }
    if (fields) return { table: tableOf(fields as Field[], result as Cell[][]), count: (result as Cell[][]).length };
    const summary = result as Summary;
    this.inTransaction = (summary.serverStatus & IN_TRANSACTION) !== 0;
    return { table: null, count: Number(summary.affectedRows), keys: keys && (await this.keysOf(summary, keys)) };
  }

  async begin({ isolation, readOnly }: TransactionMode): Promise<void> {
    if (isolation) await this.send(`SET TRANSACTION ISOLATION LEVEL ${isolation}`);
    await this.send(readOnly ? 'START TRANSACTION READ ONLY' : 'START TRANSACTION');
  }

  async end(how: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    await this.send(how);
  }

  translate(error: unknown): SQLException {
    const { errno = 0, sqlState, fatal } = error as { errno?: number; sqlState?: string; fatal?: boolean };
    if (fatal || FAREWELLS.has(errno)) this.broken = true;
    if (this.broken) return unavailable(`The connection to the database was lost: ${messageOf(error)}`, '08S01', error);
    this.inTransaction = errno === DEADLOCK ? false : undefined;
    return sqlException(messageOf(error), sqlState || 'HY000', errno, error);
  }

  cancel(): Promise<void> {
    return this.aside(`KILL QUERY ${this.raw.threadId}`);
  }

  cut(): void {
    this.broken = true;
    this.raw.stream.destroy();
  }

  keepAlive(on: boolean): void {
    this.raw.stream[on ? 'ref' : 'unref']();
  }

  release(discard: boolean): void {
    this.inTransaction = undefined;
    if (discard) this.raw.destroy();
    else this.raw.release();
  }

  /** With values it prepares the statement on the server: `query` would write them into the text. */
  private send(sql: string, values: unknown[] = []): Promise<[unknown, Parameters<Callback>[2]]> {
    this.inTransaction = undefined;
    return new Promise((resolve, reject) => {
      const done: Callback = (error, result, fields) =>
        error ? reject(this.translate(error)) : resolve([result, fields]);
      if (values.length > 0) this.raw.execute({ sql, ...EXACT }, values, done);
      else this.raw.query({ sql, ...EXACT }, done);
    });
  }

  /** The driver would send every number as a double, and a bigint as text. */
  private encode(value: Parameter, position: number): unknown {
    const { BIGINT, NEWDECIMAL } = this.mysql.TypedParameter;
    if (typeof value === 'number') return Number.isSafeInteger(value) ? BIGINT(value) : value;
    if (typeof value === 'bigint')
      return BigInt.asIntN(64, value) === value ? BIGINT(value) : NEWDECIMAL(String(value));
    if (value instanceof Decimal) return NEWDECIMAL(value.digits);
    if (Array.isArray(value)) throw badParameter(position, 'is an array, which MySQL does not take');
    return types.isDate(value) ? wallTime(value, this.zone) : value;
  }

  /** The server tells only the first key. The others follow it at the server's step. */
  private async keysOf({ insertId, affectedRows, info }: Summary, names: readonly string[] | true): Promise<Table> {
    const first = BigInt.asUintN(64, BigInt(insertId));
    const [, records = '1', duplicates = '0'] = /Records: (\d+)\s+Duplicates: (\d+)/.exec(info) ?? [];
    const length = first === 0n ? 0 : Math.min(affectedRows, Math.max(1, Number(records) - Number(duplicates)));
    const step = length > 1 ? BigInt(String((await this.send('SELECT @@auto_increment_increment'))[0])) : 1n;
    const column = names === true ? KEY : { ...KEY, label: names[0]! };
    return { columns: [column], rows: Array.from({ length }, (_, index) => [first + step * BigInt(index)]) };
  }
}

function tableOf(fields: readonly Field[], rows: Cell[][]): Table {
  fields.forEach((field, index) => {
    const convert = CONVERTERS.get(field.columnType);
    if (convert) for (const row of rows) row[index] = row[index] === null ? null : convert(row[index]);
  });
  return { columns: fields.map(columnOf), rows };
}

const noZeroDate = (text: unknown): Cell => ((text as string).startsWith('0000-00-00') ? null : (text as string));

const CONVERTERS = new Map<number, (cell: unknown) => Cell>([
  [LONGLONG, (digits) => narrow(BigInt(digits as string))],
  [BIT, (bytes) => narrow(BigInt(`0x0${(bytes as Buffer).toString('hex')}`))],
  [FLOAT, (value) => shortestFloat(value as number)],
  [GEOMETRY, (shape) => JSON.stringify(shape)],
  ...[7, 10, 12].map((type) => [type, noZeroDate] as const),
]);

function columnOf({ name, orgName, orgTable, columnType, columnLength, characterSet, decimals }: Field): Column {
  const isBoolean = (columnType === TINY || columnType === BIT) && columnLength === 1;
  const other = characterSet === BINARY_CHARSET ? 'VARBINARY' : 'VARCHAR';
  const typeName = isBoolean ? 'BOOLEAN' : (KNOWN_TYPES.get(columnType) ?? other);
  const scale = typeName === 'DECIMAL' ? decimals : 0;
  return { label: name, name: orgName || name, table: orgTable, type: Types[typeName], typeName, scale };
}
