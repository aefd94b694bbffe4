import {
  Consumes,
  DefaultValue,
  Entity,
  GET,
  MediaType,
  NotFoundException,
  Path,
  PathParam,
  POST,
  Produces,
  QueryParam,
  Response,
} from 'servletry/jaxrs';

// #region resource
class Note {
  text = '';
}

@Path('/notes')
@Produces(MediaType.APPLICATION_JSON)
export class Notes {
  private readonly notes: Note[] = [];

  @GET
  list(@QueryParam('limit', Number) @DefaultValue('20') limit: number): Note[] {
    return this.notes.slice(0, limit);
  }

  @GET
  @Path('{id: \\d+}')
  find(@PathParam('id', Number) id: number): Note {
    const note = this.notes[id];
    if (!note) throw new NotFoundException();
    return note;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  create(@Entity(Note) note: Note): Response {
    return Response.created(`notes/${this.notes.push(note) - 1}`).build();
  }
}
// #endregion
