// Input files: one record a line, with fields apart by white space, and comments.
#ifndef INPUT_H
#define INPUT_H

#include <stdbool.h>

enum { INPUT_MAX_FIELDS = 32 };

typedef struct {
    const char* path;
    char *text, *next;
    char comment; // starts one, and is # unless it is changed
    int line;
    int count; // of the current record's fields
    const char* field[INPUT_MAX_FIELDS];
} input_t;

// Reads UTF-8 or, by its byte-order mark, UTF-16, with any line endings. Exits if it cannot.
input_t input_open(const char* path);
void input_close(input_t* in);

// Moves to the next record. Returns false at the end of the file.
bool input_next(input_t* in);

// Moves to a record that must be there, with `count` fields, or any number if that is zero.
void input_expect(input_t* in, const char* what, int count);

long input_integer(const input_t* in, int index, const char* what, long low, long high);

// Prints the file, the line and a message, and exits with status 2.
__attribute__((noreturn, format(printf, 2, 3))) void input_fail(const input_t* in,
                                                                const char* format, ...);

#endif
