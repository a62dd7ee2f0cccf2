@import dev.motes.server.store.Category
@param Category chosen
@for(Category category : Category.values())<option value="${category.key()}" selected="${category == chosen}">${category.label()}</option>@endfor
