import com.fasterxml.jackson.annotation.*;
import java.util.*;
import javax.validation.Valid;
import javax.validation.constraints.*;
import javax.xml.bind.annotation.*;
import org.hibernate.validator.constraints.Email;
import org.hibernate.validator.constraints.NotBlank;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.*;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.format.annotation.*;
import org.springframework.http.HttpEntity;
import org.springframework.validation.*;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.*;

/** The twin of ../../application.ts, for Spring MVC 4.3. */
@RestController
public class Recorded {
  public enum Colour { RED, GREEN }

  public static class Line {
    @Min(1) private int quantity = 1;
    public int getQuantity() { return quantity; }
    public void setQuantity(int quantity) { this.quantity = quantity; }
  }

  public static class Order {
    private Integer id;
    @NotBlank @Size(max = 5) private String name;
    @Email private String email;
    private boolean gift;
    private Colour colour;
    @DateTimeFormat(pattern = "yyyy/MM/dd") private Date due;
    @NumberFormat(pattern = "#,##0.00") @DecimalMax("2000") private Double price;
    @Valid private List<Line> lines = new ArrayList<>();
    public Integer getId() { return id; }
    public void setId(Integer id) { this.id = id; }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public String getEmail() { return email; }
    public void setEmail(String email) { this.email = email; }
    public boolean isGift() { return gift; }
    public void setGift(boolean gift) { this.gift = gift; }
    public Colour getColour() { return colour; }
    public void setColour(Colour colour) { this.colour = colour; }
    @JsonFormat(pattern = "yyyy-MM-dd") public Date getDue() { return due; }
    public void setDue(Date due) { this.due = due; }
    public Double getPrice() { return price; }
    public void setPrice(Double price) { this.price = price; }
    public List<Line> getLines() { return lines; }
    public void setLines(List<Line> lines) { this.lines = lines; }
  }

  @JsonPropertyOrder({"id", "user_name"})
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public static class Account {
    @JsonProperty("user_name") @JsonAlias("login") public String name = "";
    public Long id;
    @JsonIgnore public boolean admin;
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String password = "";
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) public int visits = 3;
    public String note;
  }

  @XmlRootElement
  @XmlType(propOrder = {"title", "tags"})
  public static class Book {
    @XmlAttribute public int id;
    public String title = "";
    @XmlElementWrapper(name = "tags") @XmlElement(name = "tag") public List<String> tags = new ArrayList<>();
    @XmlTransient public String secret = "s";
  }

  @Configuration
  public static class Messages {
    @Bean
    public MessageSource messageSource() {
      ResourceBundleMessageSource source = new ResourceBundleMessageSource();
      source.setBasename("messages");
      source.setDefaultEncoding("UTF-8");
      return source;
    }
  }

  @Autowired MessageSource messages;

  @InitBinder("order")
  public void guard(WebDataBinder binder) {
    binder.setDisallowedFields("id");
  }

  @InitBinder("strict")
  public void narrow(WebDataBinder binder) {
    binder.setAllowedFields("name", "lines*");
    binder.setRequiredFields("name");
    binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
  }

  @PostMapping("/form")
  public Object form(@Valid @ModelAttribute("order") Order order, BindingResult result) { return report(order, result); }

  @PostMapping("/strict")
  public Object strict(@ModelAttribute("strict") Order order, BindingResult result) { return report(order, result); }

  @PostMapping("/json")
  public Object json(@Valid @RequestBody Order order) { return order; }

  @PostMapping("/account")
  public Object account(@RequestBody Account account) { return Arrays.asList(account, account.admin, account.password); }

  @PostMapping(path = "/book", produces = "application/xml")
  public Book book(@RequestBody Book book) { return book; }

  @PostMapping("/entity")
  public Object entity(HttpEntity<Line> entity) { return Arrays.asList(entity.getBody(), entity.getHeaders().getFirst("Accept")); }

  @GetMapping("/values")
  public Object values(@RequestParam(name = "n", required = false) Integer n, @RequestParam(name = "colour", required = false) Colour colour,
      @RequestParam(name = "id", required = false) Long id) {
    return Arrays.asList(n, colour, String.valueOf(id));
  }

  @GetMapping("/message")
  public Object message(@RequestParam("code") String code, Locale locale) {
    return Arrays.asList(messages.getMessage(code, new Object[] {"Zoë", 1234.5}, "none for {0}", locale));
  }

  @PostMapping("/texts")
  public Object texts(@Valid @ModelAttribute("order") Order order, BindingResult result, Locale locale) {
    return result.getFieldErrors().stream().map(error -> messages.getMessage(error, locale)).sorted().toArray();
  }

  private Object report(Order order, BindingResult result) {
    return Arrays.asList(order, result.getFieldErrors().stream().map(error -> error.getField() + " " + error.getCode()).sorted().toArray());
  }
}
