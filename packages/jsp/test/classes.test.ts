import { join } from 'node:path';
import { setImmediate as tick } from 'node:timers/promises';
import { escapeHtml, Inject, ServletContext } from 'servletry';
import {
  BodyTagSupport,
  markup,
  SimpleTagSupport,
  SkipPageException,
  TagSupport,
  type JspFragment,
} from 'servletry/jsp';
import { folderWith } from '../../core/test/support/serve';
import { expectPages, webXml } from './support';

class Product {
  static readonly TAX = 20;
  #name = '';
  stock = 7;
  price = 2.5;
  tags = ['a', 'b'];
  constructor(name = '') {
    this.#name = name;
  }
  static async find(id: number) {
    await tick();
    if (id < 0) throw new RangeError('No such product');
    return new Product(`no. ${id}`);
  }
  getName() {
    return this.#name;
  }
  setName(name: string) {
    this.#name = name.trim();
  }
  isSold() {
    return false;
  }
}

describe('classes of the application', () => {
  const options = {
    components: [Product],
    model: { user: { name: 'Ada', age: 36, admin: true, id: 5n, roles: new Set(['x']) }, product: new Product('pen') },
  };
  const declare =
    '<%@ page import="shop.*" %><% User u = (User) request.getAttribute("user"); Product p = (Product) request.getAttribute("product"); %>';

  test('a getter reads the property, so a plain object serves as a bean', () =>
    expectPages(
      [
        [
          `${declare}<%= u.getName() + u.getAge() + u.isAdmin() + u.getNick() + u.getName().length() + u.getRoles().size() %>`,
          'Ada36truenull31',
        ],
        [
          `${declare}<%= u.getName().equals("Ada") && u.getId() == 5 && u.getNick() == null && u.getAge() > 30 %>`,
          'true',
        ],
        [
          `${declare}<% u.setName("Bo"); p.setStock(p.getStock() + 1); p.stock++; for (String t : p.getTags()) out.print(t); %>\${user.name}\${product.stock}`,
          'abBo9',
        ],
        [
          `${declare}<%= p instanceof Product %> <%= new Product("x").getName() %> <%= Product.TAX %> \${Product.TAX} \${product.sold}`,
          'true x 20 20 false',
        ],
        [`${declare}<%= p.getNmae() %>`, '500 page:1: Product has no method getNmae for no arguments'],
        ['${product.nmae}', '500 page:1: The property "nmae" is not found on Product'],
      ],
      options,
    ));

  test('a division whose types are not known is refused, unless its place shows them', () =>
    expectPages(
      [
        [
          `${declare}<%= u.getAge() / 10 %>`,
          /^500 page:1: It is not known whether this divides whole numbers.*u.getAge\(\) \/ 10/,
        ],
        [
          `${declare}<% int a = (u.getAge() + 1) / 10; double b = p.getPrice() * 2; %><%= a + " " + b + " " + (int) (u.getAge() / 10) + " " + u.getAge() / 8.0 + " " + (int) u.getAge() / 8 %>`,
          '3 5.0 3 4.5 4',
        ],
        [
          `${declare}<% double sum = 0; sum += p.getPrice(); sum += p.getPrice(); int n = 1; n += u.getAge(); %><%= sum + " " + n / 2 + " " + u.getAge() % 10 %>`,
          '5.0 18 6',
        ],
      ],
      options,
    ));

  test('a page waits for async methods', () =>
    expectPages(
      [
        [
          '<%= Product.find(1).getName() %>, <%! String nameOf(int id) { return Product.find(id).getName(); } %><%= nameOf(2) %>',
          'no. 1, no. 2',
        ],
        [
          '<%@ page import="shop.Product" %><c:forEach begin="1" end="2" var="i">${Product.find(i).name};</c:forEach>',
          'no. 1;no. 2;',
        ],
        ['<% try { Product.find(-1); } catch (RangeError e) { out.print(e.getMessage()); } %>', 'No such product'],
        ['<%\nProduct.find(-1); %>', '500 page:2: No such product'],
        ['<% java.util.List.of(1).forEach(id -> Product.find(id)); %>', /^500 .*cannot be called from a lambda/],
      ],
      options,
    ));

  test('scanned modules give classes and enums', () =>
    expectPages(
      [
        [
          '<%@ page import="shop.*" %><% Size s = Size.valueOf("LARGE"); switch (s) { case LARGE: out.print(new Box().getSide()); } %><%= s == Size.LARGE %> ${Size.SMALL} <%= Size.values().length %>',
          '3true SMALL 2',
        ],
      ],
      {
        scan: join(
          folderWith({
            'model.js': "exports.Size = { SMALL: 'SMALL', LARGE: 'LARGE' }; exports.Box = class { side = 3; };",
          }),
        ),
      },
    ));
});

test('a page can use JDBC', () => {
  const url = `jdbc:sqlite:${join(folderWith(), 'shop.db')}`;
  const page = `<%@ page import="java.sql.*" %><%
    Class.forName("org.sqlite.JDBC");
    try (Connection c = DriverManager.getConnection("${url}"); Statement s = c.createStatement()) {
      s.executeUpdate("create table item (name text primary key, price double, day date)");
      PreparedStatement insert = c.prepareStatement("insert into item values (?, ?, ?)");
      insert.setString(1, "<tea>");
      insert.setDouble(2, 5);
      insert.setDate(3, Date.valueOf("2024-03-05"));
      insert.executeUpdate();
      for (ResultSet rs = s.executeQuery("select * from item"); rs.next(); ) {
        %><%= rs.getString(1) %> <%= rs.getDouble("price") %> <%= rs.getInt(2) / 2 %> <%= rs.getDate("day") %><%
      }
      insert.executeUpdate();
    } catch (SQLIntegrityConstraintViolationException e) {
      out.print(" taken");
    } %>`;
  return expectPages([[page, '&lt;tea&gt; 5.0 2 2024-03-05 taken']]);
});

test('newer Java runs', () =>
  expectPages([
    [
      '<% var n = 7; var word = switch (n % 3) { case 0 -> "zero"; case 1, 2 -> { yield "n" + n / 2; } default -> null; }; %><%= word %>',
      'n3',
    ],
    ['<% Object o = "abc"; if (o instanceof String s && s.length() > 2) out.print(s.toUpperCase()); %>', 'ABC'],
    ['<%= """\n    a\n      b""" %>', 'a\n  b'],
  ]));

class Repeat extends SimpleTagSupport {
  @Inject(ServletContext) context!: ServletContext;
  times = 0;
  separator?: JspFragment;
  override async doTag() {
    for (let turn = 1; turn <= this.times; turn++) {
      await tick();
      this.getJspContext().setAttribute('turn', turn);
      await this.getJspBody()?.invoke();
      if (turn < this.times) await this.separator?.invoke();
    }
  }
}

class Parent extends SimpleTagSupport {
  override doTag() {
    const repeat = SimpleTagSupport.findAncestorWithClass(this, Repeat);
    if (!repeat) throw new SkipPageException();
    this.getJspContext().getOut().print(`${repeat.times}${repeat.context.getContextPath()}`);
  }
}

class Hasty extends SimpleTagSupport {
  override doTag() {
    void this.getJspBody()!.invoke();
  }
}

class Upper extends BodyTagSupport {
  override doEndTag() {
    this.getPreviousOut().print(this.bodyContent!.getString().toUpperCase());
    return TagSupport.EVAL_PAGE;
  }
}

class Twice extends TagSupport {
  private turns = 0;
  override doStartTag() {
    return TagSupport.EVAL_BODY_INCLUDE;
  }
  override doAfterBody() {
    return ++this.turns < 2 ? TagSupport.EVAL_BODY_AGAIN : TagSupport.SKIP_BODY;
  }
}

describe('custom tags and functions', () => {
  test('the option taglibs gives them a URI', () => {
    const tags = { repeat: Repeat, parent: Parent, hasty: Hasty, upper: Upper, twice: Twice };
    const functions = {
      bold: (text: string) => markup(`<b>${escapeHtml(text)}</b>`),
      later: async (n: number) => `<${n + 1}>`,
    };
    const use = (source: string) => `<%@ taglib prefix="x" uri="shop" %>${source}`;
    return expectPages(
      [
        [use('<x:repeat times="2">${turn}<x:parent/> </x:repeat>'), '12 22 '],
        [use('kept<x:parent/>dropped'), 'kept'],
        [use('<x:upper><x:twice><% int n = 1; %>a<%= n %></x:twice></x:upper>'), 'A1A1'],
        [use('${x:bold("<")}${x:later(4 / 2)}'), '<b>&lt;</b>&lt;3&gt;'],
        [use('<x:hasty>at once</x:hasty>'), 'at once'],
        [use('<x:hasty>${x:later(1)}</x:hasty>'), /^500 .*did not await invoke/],
        [use('<x:repeat tiems="2"/>'), /^500 page:1: <x:repeat> has no attribute tiems/],
      ],
      { jsp: { taglibs: { shop: { tags, functions } } } },
    );
  });

  test('a classic tag catches, cleans up and is released', () => {
    class Guarded extends TagSupport {
      override doStartTag() {
        return TagSupport.EVAL_BODY_INCLUDE;
      }
      doCatch(error: Error) {
        this.pageContext.getOut().print(`[${error.message}]`);
      }
      async doFinally() {
        this.pageContext.getOut().print(await Promise.resolve('finally,'));
      }
      release() {
        this.pageContext.getOut().print('released');
      }
    }
    const use = (body: string) => `<%@ taglib prefix="x" uri="shop" %><x:guarded>${body}</x:guarded>.`;
    return expectPages(
      [
        [use('a,'), 'a,finally,released.'],
        [use('<% if (true) throw new IllegalStateException("no"); %>'), '[no]finally,released.'],
      ],
      { jsp: { taglibs: { shop: { tags: { guarded: Guarded } } } } },
    );
  });

  test('a TLD is found by its URI, by web.xml and by its path', () => {
    class Texts {
      static pad(text: string, width: number) {
        return text.padStart(width, '.');
      }
    }
    const tld = `<?xml version="1.0"?><taglib xmlns="https://jakarta.ee/xml/ns/jakartaee"><uri>urn:shop</uri>
      <tag><name>repeat</name><tag-class>shop.Repeat</tag-class><body-content>scriptless</body-content>
        <attribute><name>times</name><required>true</required><rtexprvalue>true</rtexprvalue></attribute>
        <attribute><name>separator</name><fragment>true</fragment></attribute></tag>
      <tag><name>lost</name><tag-class>shop.Lost</tag-class></tag>
      <tag-file><name>hi</name><path>/WEB-INF/tags/hello.tag</path></tag-file>
      <function><name>pad</name><function-class>shop.Texts</function-class><function-signature>java.lang.String pad(java.lang.String, int)</function-signature></function></taglib>`;
    const page =
      '<x:repeat times="${2}"><jsp:attribute name="separator">,</jsp:attribute><jsp:body><x:hi/></jsp:body></x:repeat>${x:pad(7, "3")}';
    return expectPages(
      [
        ...['urn:shop', 'alias', '/WEB-INF/tlds/shop.tld'].map((uri): [string, string] => [
          `<%@ taglib prefix="x" uri="${uri}" %>${page}`,
          'hi,hi..7',
        ]),
        ['<%@ taglib prefix="x" uri="alias" %><x:lost/>', /The TLD names the class shop.Lost/],
        ['<%@ taglib prefix="k" uri="/WEB-INF/c.tld" %><k:out value="copy"/>', 'copy'],
      ],
      { components: [Repeat, Texts] },
      {
        ...webXml(
          '<jsp-config><taglib><taglib-uri>alias</taglib-uri><taglib-location>tlds/shop.tld</taglib-location></taglib></jsp-config>',
        ),
        'WEB-INF/tlds/shop.tld': tld,
        'WEB-INF/c.tld': '<taglib><uri>http://java.sun.com/jsp/jstl/core</uri></taglib>',
        'WEB-INF/tags/hello.tag': 'hi',
      },
    );
  });
});

test("some of Java's traps are gone", () =>
  expectPages(
    [
      ['<c:forEach begin="0" end="${fn:length(none) - 1}">x</c:forEach>', ''],
      ['${byId[1]} ${byId[2 - 1]}', 'one one'],
      [
        '<fmt:formatNumber value="1234.5" pattern="#,##0.00"/> <fmt:formatDate value="${when}" pattern="yyyy"/>',
        '1,234.50 1970',
      ],
      ['<%= request.getMethod().toLowerCase() == "get" %>', 'true'],
    ],
    { model: { none: [], byId: new Map([[1, 'one']]), when: new Date(1e9) } },
  ));
