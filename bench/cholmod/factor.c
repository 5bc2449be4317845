// Times CHOLMOD on a Matrix Market file, with its default ordering and with METIS.
#include <cholmod.h>
#include <stdio.h>
#include <time.h>

static double cpu_ms(void) {
	struct timespec now;
	clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int measure(const char *name, cholmod_sparse *a, cholmod_common *c) {
	double start = cpu_ms();
	cholmod_factor *l = cholmod_analyze(a, c);
	if (!l) return 1;
	double analyse = cpu_ms() - start;

	// The first factorisation allocates, so it is not timed.
	if (!cholmod_factorize(a, l, c) || c->status != CHOLMOD_OK) return 1;
	int repeats = 5 + 500000 / a->nrow;
	start = cpu_ms();
	for (int i = 0; i < repeats; i++) cholmod_factorize(a, l, c);
	double factor = (cpu_ms() - start) / repeats;

	cholmod_dense *b = cholmod_ones(a->nrow, 1, CHOLMOD_REAL, c), *x = NULL, *y = NULL, *e = NULL;
	cholmod_solve2(CHOLMOD_A, l, b, NULL, &x, NULL, &y, &e, c);
	start = cpu_ms();
	for (int i = 0; i < repeats; i++) cholmod_solve2(CHOLMOD_A, l, b, NULL, &x, NULL, &y, &e, c);
	double solve = (cpu_ms() - start) / repeats;

	printf("CHOLMOD %-7s %7zu unknowns, CPU ms: analyse %.2f, factor %.2f, solve %.3f; %.0f entries, %.3g flop\n",
	       name, a->nrow, analyse, factor, solve, c->lnz, c->fl);
	cholmod_free_dense(&b, c);
	cholmod_free_dense(&x, c);
	cholmod_free_dense(&y, c);
	cholmod_free_dense(&e, c);
	cholmod_free_factor(&l, c);
	return 0;
}

int main(void) {
	cholmod_common c;
	cholmod_start(&c);
	c.supernodal = CHOLMOD_SUPERNODAL;
	cholmod_sparse *a = cholmod_read_sparse(stdin, &c);
	if (!a || measure("default", a, &c)) return 1;
	c.nmethods = 1;
	c.method[0].ordering = CHOLMOD_METIS;
	return measure("METIS", a, &c);
}
