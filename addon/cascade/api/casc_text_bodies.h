// The calls for the text of one type: casc_text.c has casc_helper_list.h include this for each.

err_t CASC_CALL(_from_string)(const char* text, CASC_T* x)
{
    return from_string(CASC_DT, text, x);
}

err_t CASC_CALL(_to_string)(CASC_T x, char* text, size_t size)
{
    return to_string((style_t){CASC_DT, CASC_DIGITS, .exact = false}, &x, text, size);
}

err_t CASC_CALL(_to_exact_string)(CASC_T x, char* text, size_t size)
{
    return to_string((style_t){CASC_DT, CASC_DIGITS, .exact = true}, &x, text, size);
}

err_t CASC_CALL(fprintm)(FILE* file, const char* title, dim_t m, dim_t n, const CASC_T* a,
                         inc_t rsa, inc_t csa)
{
    return print_matrix((style_t){CASC_DT, CASC_DIGITS, .exact = false}, file, title,
                        bli_casc_matrix(CASC_DT, m, n, a, rsa, csa));
}

err_t CASC_CALL(printm)(const char* title, dim_t m, dim_t n, const CASC_T* a, inc_t rsa, inc_t csa)
{
    return CASC_CALL(fprintm)(stdout, title, m, n, a, rsa, csa);
}

err_t CASC_CALL(fprintm_exact)(FILE* file, const char* title, dim_t m, dim_t n, const CASC_T* a,
                               inc_t rsa, inc_t csa)
{
    return print_matrix((style_t){CASC_DT, CASC_DIGITS, .exact = true}, file, title,
                        bli_casc_matrix(CASC_DT, m, n, a, rsa, csa));
}
