@param String message
@template.layout(title = "That did not work", content = @`
  <div class="card alone">
    <h1>That did not work</h1>
    <p>${message}</p>
    <a class="button" href="/inbox">Back to the reports</a>
  </div>
`)
