\\ A client for the idealroot service, for PARI/GP. It needs curl.
\\   read("idealroot.gp"); [n, B] = idealroot(nfinit(x^2 + 1), 2)

idealroot_url = if (getenv("IDEALROOT_URL"), getenv("IDEALROOT_URL"), "http://127.0.0.1:8080");
idealroot_token = if (getenv("IDEALROOT_TOKEN"), getenv("IDEALROOT_TOKEN"), "");

\\ A quoted value for curl's configuration file.
idealroot_setting(prefix, text) =
{
  foreach (Vec(Vecsmall(text)), c,
    if (c <= 32 || c == 34 || c == 92, error("idealroot: the URL or token has a space, quote or backslash")));
  Str("\"", prefix, text, "\"");
}

\\ Everything reaches curl through files, so the shell sees only a name that mktemp chose.
idealroot_post(body) =
{
  my (settings = Str("url = ", idealroot_setting("", idealroot_url)), folder, lines);
  if (idealroot_token != "",
    settings = Str(settings, "\nheader = ", idealroot_setting("Authorization: Bearer ", idealroot_token)));
  folder = externstr("mktemp -d /tmp/idealroot.XXXXXXXXXX")[1];
  foreach ([["/settings", settings], ["/body", body]], entry,
    my (file = fileopen(Str(folder, entry[1]), "w"));
    filewrite(file, entry[2]);
    fileclose(file));
  lines = externstr(Str("trap 'rm -r ", folder, "' EXIT; trap exit INT TERM; cd ", folder,
    " && curl -q -sSg --proto =http,https --noproxy localhost,127.0.0.1 -K settings --data-binary @body 2>&1",
    " || true"));
  strjoin(lines, " ");
}

idealroot_between(text, before, after) =
{
  my (parts = strsplit(text, before));
  if (#parts < 2, error("idealroot: no answer from ", idealroot_url, ": ", text));
  strsplit(parts[2], after)[1];
}

\\ Only digits and punctuation are evaluated, so a reply cannot run code.
idealroot_numbers(text) =
{
  my (allowed = Set(Vec("0123456789-/,[]")));
  text = strjoin(strsplit(text, "\""));
  foreach (Vec(text), c, if (!setsearch(allowed, c), error("idealroot: the reply is malformed")));
  eval(text);
}

\\ A lattice of the reply, in Hermite form on the columns of Z.
idealroot_lattice(reply, name, Z) =
{
  my (rows = idealroot_numbers(idealroot_between(reply, Str("\"", name, "\":{\"basis\":"), "}")));
  my (M = matsolve(Z, matrix(#rows, #rows, i, j, rows[j][i])), d = denominator(M));
  mathnfmod(M * d, abs(matdet(M * d))) / d;
}

idealroot_row(v) =
{
  foreach (v, c, if (type(c) != "t_INT" && type(c) != "t_FRAC", error("idealroot: ", c, " is not rational")));
  Str([Str(c) | c <- Vec(v)]);
}

idealroot_rows(name, columns) = Str("{\"", name, "\":[", strjoin(apply(idealroot_row, columns), ","), "]}");

\\ On the powers of the variable of f. A column is on the columns of Z.
idealroot_element(f, Z, a) =
{
  if (type(a) == "t_COL", return (Z * a));
  if (type(a) == "t_POLMOD" && a.mod / pollead(a.mod) != f / pollead(f),
    error("idealroot: ", a, " is not modulo ", f));
  if (type(a) == "t_POL" && poldegree(a) > 0 && variable(a) != variable(f),
    error("idealroot: ", a, " is not in the variable of ", f));
  Colrev(liftpol(Mod(liftpol(a), f)), poldegree(f));
}

idealroot(nf, A) =
{
  my (bare = type(nf) == "t_POL", f = if (bare, nf, nf.pol), d = poldegree(f), Z, ideal, reply);
  Z = if (bare, matid(d), matconcat([Colrev(w, d) | w <- nf.zk]));
  if (!bare && type(A) == "t_MAT" && (matsize(A)[1] == 0 || !#A || type(A[1, 1]) == "t_VEC"), A = idealfactorback(nf, A));
  if (type(A) == "t_VEC" && #A == 2 && type(A[1]) == "t_MAT",
    error("idealroot: A is an extended ideal; pass its first component, the ideal"));
  if (type(A) == "t_VEC" && #A == 5 && iferr(A.e * A.f, failure, 0), A = A.gen);
  ideal = if (type(A) == "t_MAT",
    idealroot_rows(if (#A == d, "basis", "generators"), Vec(Z * A)),
    idealroot_rows("generators", [idealroot_element(f, Z, a) | a <- if (type(A) == "t_VEC", A, [A])]));
  reply = idealroot_post(Str("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"ideal.root\",\"params\":{",
    "\"algebra\":{\"polynomial\":", idealroot_row(Vecrev(f)), "},",
    if (bare, "", Str("\"order\":", idealroot_rows("basis", Vec(Z)), ",")), "\"ideal\":", ideal, "}}"));
  if (#strsplit(reply, "\"error\":") > 1,
    error("idealroot: ", strsplit(idealroot_between(reply, "\"message\":\"", "\",\"data\""), "\"}")[1]));
  [idealroot_numbers(strsplit(idealroot_between(reply, "\"n\":", ","), "}")[1]),
   idealroot_lattice(reply, "root", Z), idealroot_lattice(reply, "order", Z)];
}

{
addhelp(idealroot, Str(
  "idealroot(nf, A): [n, B, S] with B^n = S*A and n maximal, from the service at idealroot_url. ",
  "A is an element, a vector of generators, a matrix, a prime ideal or a factorization into prime ideals. ",
  "The ideal B and the order S are Hermite forms on nf.zk, and S is the identity if nf.zk is maximal. ",
  "If nf is a polynomial f, the order is Z[x]/(f) and matrices are on 1, x, x^2, ..."));
}
