#include "input.h"
#include "matrix.h"

enum { MAX_BYTES = 1 << 30 };

void input_fail(const input_t* in, const char* format, ...)
{
    if (in->line > 0)
        fprintf(stderr, "%s:%d: ", in->path, in->line);
    else
        fprintf(stderr, "%s: ", in->path);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(2);
}

// Fields are ASCII, so any other character of UTF-16 only has to stay what it is: not a field's.
static size_t narrow_utf16(unsigned char* text, size_t size)
{
    const int low = text[0] == 0xff ? 0 : 1;
    size_t length = 0;
    for (size_t at = 2; at + 1 < size; at += 2) {
        const int unit = text[at + low] | text[at + 1 - low] << 8;
        text[length++] = unit < 0x80 ? (unsigned char)unit : unit == 0xa0 ? ' ' : '~';
    }
    return length;
}

static void blank_out(char* text, const char* sequence)
{
    while ((text = strstr(text, sequence)))
        memset(text, ' ', strlen(sequence));
}

// Leaves room for a terminator. A pipe does not tell its length.
static size_t read_all(input_t* in)
{
    FILE* file = fopen(in->path, "rb");
    if (!file) input_fail(in, "%s", strerror(errno));
    size_t size = 0;
    for (size_t room = 1 << 16; !in->text || !feof(file); room *= 2) {
        if (room > MAX_BYTES) input_fail(in, "the file is too long for an input file");
        char* larger = must_allocate(room + 1);
        if (in->text) memcpy(larger, in->text, size);
        free(in->text);
        in->text = larger;
        size += fread(in->text + size, 1, room - size, file);
        if (ferror(file)) input_fail(in, "%s", strerror(errno));
    }
    fclose(file);
    return size;
}

input_t input_open(const char* path)
{
    input_t in = {.path = path, .comment = '#'};
    size_t size = read_all(&in);
    if (size >= 2 && memcmp(in.text, "\x1f\x8b", 2) == 0)
        input_fail(&in, "the file is compressed; unpack it with gunzip");
    if (size >= 2 && (memcmp(in.text, "\xff\xfe", 2) == 0 || memcmp(in.text, "\xfe\xff", 2) == 0))
        size = narrow_utf16((unsigned char*)in.text, size);
    if (size == 0) input_fail(&in, "the file is empty");
    in.text[size] = '\0';
    if (strlen(in.text) != size) input_fail(&in, "the file is not text; save it as UTF-8");
    blank_out(in.text, "\xef\xbb\xbf"); // a byte-order mark
    blank_out(in.text, "\xc2\xa0");     // a no-break space
    in.next = in.text;
    return in;
}

void input_close(input_t* in)
{
    free(in->text);
}

bool input_next(input_t* in)
{
    for (in->count = 0; in->count == 0 && *in->next;) {
        char *line = in->next, *end = line + strcspn(line, "\r\n"), *state = NULL;
        in->next = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        in->line++;
        *end = '\0';
        line[strcspn(line, (char[]){in->comment, '\0'})] = '\0';
        for (char* field; (field = strtok_r(line, " \t\f\v", &state)); line = NULL) {
            if (in->count == INPUT_MAX_FIELDS) input_fail(in, "the line has too many fields");
            for (char* c = field; *c; c++) {
                if (iscntrl((unsigned char)*c))
                    input_fail(in, "the line has the control character 0x%02x%s", (unsigned)*c,
                               *c == '\033' ? ", as in a terminal's colour codes" : "");
                *c = (char)tolower((unsigned char)*c);
            }
            in->field[in->count++] = field;
        }
    }
    return in->count > 0;
}

void input_expect(input_t* in, const char* what, int count)
{
    if (!input_next(in)) input_fail(in, "the file ends before %s", what);
    if (count && in->count != count)
        input_fail(in, "%s: expected %d field%s, found %d", what, count, count == 1 ? "" : "s",
                   in->count);
}

long input_integer(const input_t* in, int index, const char* what, long low, long high)
{
    char* end = NULL;
    const long value = strtol(in->field[index], &end, 10);
    if (*end || value < low || value > high)
        input_fail(in, "%s: '%s' is not an integer from %ld to %ld", what, in->field[index], low,
                   high);
    return value;
}
