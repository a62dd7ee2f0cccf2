@param String title
@param String section = ""
@param String key = ""
@param gg.jte.Content content
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title} · Motes inbox</title>
  <link rel="icon" href="/inbox/icon.svg">
  <link rel="stylesheet" href="/inbox/inbox.css">
</head>
<body>
<header class="bar">
  <a class="skip" href="#main">Skip to content</a>
  <a class="brand" href="/inbox"><img src="/inbox/icon.svg" alt="" width="24" height="24"><span>Motes <b>inbox</b></span></a>
  @if(!key.isEmpty())
    <nav aria-label="Inbox">
      <a href="/inbox" aria-current="${section.equals("reports") ? "page" : null}">Reports</a>
      <a href="/inbox/groups" aria-current="${section.equals("groups") ? "page" : null}">Similar</a>
    </nav>
    <form method="post" action="/inbox/sign-out">
      <input type="hidden" name="key" value="${key}">
      <button class="quiet">Sign out</button>
    </form>
  @endif
</header>
<main id="main">${content}</main>
</body>
</html>
