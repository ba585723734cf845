// BLIS's input files are recognised by their layout, since people edit values and comments.
#include "stock.h"
#include "matrix.h"

// BLIS's input.operations begins with a switch for each of seven sections, where ours has a switch
// and a name. Its input.general has about 20 settings to our 11, and the third is a word of storage
// schemes for vectors, where ours is a number.
enum { SECTIONS = 7, VECTOR_SCHEMES = 2, FEWEST_SETTINGS = 16 };

static bool is_word_of(const input_t* in, const char* letters)
{
    return in->count == 1 && in->field[0][strspn(in->field[0], letters)] == '\0';
}

// The name that BLIS gives such a file, or null.
static const char* stock_name(input_t* in)
{
    int records = 0, switches = 0;
    bool has_vector_schemes = false;
    for (; records < FEWEST_SETTINGS && input_next(in); records++) {
        switches += records < SECTIONS && is_word_of(in, "012");
        has_vector_schemes |= records == VECTOR_SCHEMES && is_word_of(in, "cjri");
    }
    if (switches == SECTIONS) return "input.operations";
    return has_vector_schemes && records == FEWEST_SETTINGS ? "input.general" : NULL;
}

void refuse_stock_input(const input_t* in)
{
    // Reading cuts the text into fields.
    input_t copy = *in;
    const size_t size = strlen(in->text) + 1;
    copy.text = copy.next = memcpy(must_allocate(size), in->text, size);
    const char* name = stock_name(&copy);
    input_close(&copy);
    if (name)
        input_fail(in,
                   "this is an %s of BLIS's own testsuite, whose format is not this driver's.\n"
                   "Start from BLIS Cascade's testsuite/input.general and "
                   "testsuite/input.operations.",
                   name);
}
