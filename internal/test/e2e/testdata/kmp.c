/* Prints every position of a pattern in a text, and then the table. */
#include <stdio.h>

static char text[1000001], pattern[1000001];
static int pi[1000001];

static int extend(int j, char c) {
    while (j > 0 && pattern[j] != c) j = pi[j - 1];
    return pattern[j] == c ? j + 1 : 0;
}

int main(void) {
    int m = 1;
    if (scanf("%1000000s %1000000s", text, pattern) != 2) return 1;
    for (; pattern[m]; m++) pi[m] = extend(pi[m - 1], pattern[m]);
    for (int i = 0, j = 0; text[i]; i++)
        if ((j = extend(j, text[i])) == m) printf("%d\n", i - m + 1);
    for (int k = 0; k < m; k++) printf("%d ", pi[k]);
    return 0;
}
