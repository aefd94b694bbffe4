import { MultipartConfig } from 'servletry';
import {
  Controller,
  GetMapping,
  HttpStatus,
  Model,
  MultipartFile,
  PostMapping,
  RequestParam,
  ResponseStatusException,
} from 'servletry/mvc';
import { checksumOf, MAX_FILE_SIZE } from '../checksum';
import { GreetingService } from './greeting-service';

/** Each method returns the name of a view in web/WEB-INF/views. */
@Controller()
export class HomeController {
  constructor(private readonly greetings: GreetingService) {}

  @GetMapping('/')
  home(@RequestParam('name', { defaultValue: 'world' }) name: string, model: Model): string {
    model.addAttribute('greeting', this.greetings.greet(name));
    return 'home';
  }

  @PostMapping('/upload')
  @MultipartConfig({ maxFileSize: MAX_FILE_SIZE })
  async upload(@RequestParam('file') file: MultipartFile, model: Model): Promise<string> {
    if (!file.getOriginalFilename()) throw new ResponseStatusException(HttpStatus.BAD_REQUEST, 'Choose a file');
    model.addAttribute('checksum', await checksumOf(file));
    return 'upload';
  }
}
