@import dev.motes.server.store.Status
@param Status chosen
@for(Status status : Status.values())<option value="${status.key()}" selected="${status == chosen}">${status.label()}</option>@endfor
