import {
  BindingResult,
  Controller,
  GetMapping,
  ModelAttribute,
  PostMapping,
  RedirectAttributes,
  SessionAttributes,
  SessionStatus,
} from 'servletry/mvc';
import { z } from 'zod';

// #region wizard
class Signup {
  name = '';
  age = 0;
}

const schema = z.object({ name: z.string().min(1, 'Enter a name'), age: z.number().min(18) });

@Controller('/signup')
@SessionAttributes('signup')
export class SignupController {
  @ModelAttribute('signup')
  start(): Signup {
    return new Signup();
  }

  @GetMapping
  show(): string {
    return 'signup/details';
  }

  @PostMapping
  check(
    @ModelAttribute('signup', { type: Signup, schema }) _signup: Signup,
    @BindingResult() result: BindingResult,
  ): string {
    return result.hasErrors() ? 'signup/details' : 'signup/confirm';
  }

  @PostMapping('/confirm')
  confirm(
    @ModelAttribute('signup', { type: Signup, schema }) signup: Signup,
    @SessionStatus() status: SessionStatus,
    @RedirectAttributes() redirect: RedirectAttributes,
  ): string {
    status.setComplete();
    redirect.addFlashAttribute('message', `Welcome, ${signup.name}`);
    return 'redirect:/';
  }
}
// #endregion
