\\ Makes the workloads that PARI can run, and times it on them. against_pari.py calls workload().

\\ The mean of the fastest of three batches of at least 0.1 s. A run of over a second is not repeated.
batch(action, repeats) = my(start = getabstime()); for (i = 1, repeats, action()); (getabstime() - start) / repeats;
best_seconds(action) = {
  my(repeats = 1, best = batch(action, 1));
  if (best <= 1000,
    while (best * repeats < 100, best = batch(action, repeats *= 2));
    for (i = 2, 3, best = min(best, batch(action, repeats))));
  best / 1000.;
}

dense_polynomial(r) = my(f); until (polisirreducible(f), f = x^r + Polrev(vector(r, i, random(7) - 3))); f;
polynomial_for(family, r) = {
  setrand(r);
  if (family == "split" || family == "wild", return(polcyclo(2 * r)));
  \\ In these, 2 has several primes above it.
  if (family == "wild_split", return(polcyclo(mapget(Map([16, 60; 32, 120; 64, 240]), r))));
  if (family != "compositum", return(dense_polynomial(r)));
  my(d = 2^(logint(r, 2) \ 2));
  polcompositum(x^d - x - 1, x^(r / d) + 2 * x + 2)[1];
}

\\ An element whose norm has about that many bits, and is no power.
generic_element(nf, bits) = {
  my(r = poldegree(nf.pol), size = 1., b, norm, lost);
  while (1,
    b = vectorv(r, i, if (size >= 1, random(2 * round(size, &lost) + 1) - round(size, &lost), (random(1.) < size) * (2 * random(2) - 1)));
    norm = abs(nfeltnorm(nf, b));
    if (norm < 2 || ispower(norm), size *= 1.1; next);
    my(short = bits - exponent(norm));
    if (abs(short) <= max(bits / 10, 4), return(b));
    size = max(size * 2.^(short / r / 2), 1 / r));
}

split_primes(nf, bits) = {
  my(step = 2 * poldegree(nf.pol), p = step * (2^bits \ step) + 1);
  until (isprime(p), p += step);
  idealprimedec(nf, p);
}

\\ [n, the root, the generators of its n-th power or 0].
make_root(family, nf, bits) = {
  my(r = poldegree(nf.pol), n = 3, b, generators = 0);
  if (family == "split",
    my(count = min(r, max(2, sqrtint(bits \ 90))), exponents = vector(count, i, 1 + (i - 1) % 8));
    return([n, idealfactorback(nf, split_primes(nf, bits \ n \ vecsum(exponents))[1..count], exponents), 0]));
  if (family == "wild" || family == "wild_split",
    my(P = idealprimedec(nf, 2)[1], high = idealpow(nf, P, bits \ (2 * n * P.f) + 1));
    return([n, idealmul(nf, high, generic_element(nf, bits / (2 * n))), 0]));
  if (family == "non_power" || family == "non_power_hidden",
    \\ A square times primes of degree 1 above one prime. With the third, the minimum is a square too.
    my(p = 2^20, above);
    until (#above >= 3, above = idealprimedec(nf, p = nextprime(p + 1), 1));
    b = idealfactorback(nf, above[1..3], [1, 1, 2 * (family == "non_power_hidden")]);
    return([1, idealmul(nf, b, idealpow(nf, generic_element(nf, bits / 2 - 30), 2)), 0]));
  b = generic_element(nf, bits / n);
  if (family == "one_generator", generators = [nfeltpow(nf, b, n)]);
  if (family == "two_generators", generators = idealtwoelt(nf, idealhnf(nf, nfeltpow(nf, b, n))));
  if (family == "long_generator",
    \\ The minimum, and an element whose coordinates are all as long as that.
    my(power = nfeltpow(nf, b, n), m = idealhnf(nf, power)[1, 1], element);
    until (idealhnf(nf, m, element) == idealhnf(nf, power), element = nfeltmul(nf, power, vectorv(r, i, random(m))) % m);
    generators = [m, element]);
  [n, idealhnf(nf, b), generators];
}

\\ Elements as rows of coordinates on 1, x, x^2, ...
ambient(nf, elements) = matconcat(Col([Vecrev(lift(nfbasistoalg(nf, e)), poldegree(nf.pol)) | e <- elements]));
hermite(nf, A) = my(M = ambient(nf, Vec(A))~, d = denominator(M), m = A[1, 1] * d); mathnfmodid(M * d, m)~ / d;

print_matrix(M) = my(d = denominator(M)); print(#M~, " ", #M, " ", d, " ", strjoin(concat(Vec(M~ * d)), " "));

\\ Prints PARI's seconds for the field and the root, the norm's bits, whether the ideal meets the
\\ discriminant, and then the numbers that bench_core reads.
workload(family, r, bits) = {
  my(f = polynomial_for(family, r), nf, setup = best_seconds(() -> nfinit([f, 10^6])));
  nf = nfinit([f, 10^6]);
  setrand(bits);
  my([n, b, generators] = make_root(family, nf, bits), A = idealpow(nf, b, n), asked = max(n, 2), B);
  if (idealispower(nf, A, asked, &B) != (n > 1) || (n > 1 && idealhnf(nf, B) != b), error("PARI finds another root"));
  my(ideal = if (!generators, () -> A, #generators == 1, () -> idealhnf(nf, generators[1]), () -> idealhnf(nf, generators[1], generators[2])));
  my(seconds = best_seconds(() -> my(root); idealispower(nf, ideal(), asked, &root)));
  printf("%.9f %.9f %d %d\n", setup, seconds, exponent(idealnorm(nf, A)) + 1, gcd(A[1, 1], nf.disc) > 1);
  print_matrix(Mat(Vecrev(f)));
  print_matrix(hermite(nf, matid(r)));
  print_matrix(if (generators, ambient(nf, generators), hermite(nf, A)));
  print(n);
  print_matrix(hermite(nf, b));
  print(!generators);
}
