@param boolean refused
@param String next
@template.layout(title = "Sign in", content = @`
  <form class="card alone" method="post" action="/inbox/sign-in">
    <h1>Sign in</h1>
    <p>Open the link that the server printed when it started, or paste the token from it.</p>
    @if(refused)<p class="refused" role="alert">That is not this server’s admin token.</p>@endif
    <input type="hidden" name="next" value="${next}">
    <label for="token">Admin token</label>
    <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
    <button class="primary">Sign in</button>
  </form>
`)
