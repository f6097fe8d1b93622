"""Prints every position of a pattern in a text, and then the table."""
text, pattern = input(), input()
pi = [0]


def extend(j, c):
    while j > 0 and pattern[j] != c:
        j = pi[j - 1]
    return j + 1 if pattern[j] == c else 0


for c in pattern[1:]:
    pi.append(extend(pi[-1], c))
j = 0
for i, c in enumerate(text):
    j = extend(j, c)
    if j == len(pattern):
        print(i - j + 1)
        j = pi[-1]
print(*pi)
