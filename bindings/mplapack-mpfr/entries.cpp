#include "entries.hpp"

#include <cstddef>
#include <tuple>

extern "C" {
#include "../mpfr/in_place.h"
}

namespace blis_mplapack
{

namespace
{

using View = const casc_mat_t*;
using Scalar = const void*;
using Extras = const casc_extras_t*;

const Call& call_around(Extras extras)
{
    return *reinterpret_cast<const Call*>(reinterpret_cast<const char*>(extras) -
                                          offsetof(Call, as.extras));
}

bool is_complex(const Call& call)
{
    return call.as.type != call.as.real_type;
}

const Operand& operand_at(Scalar x)
{
    return *static_cast<const Operand*>(x);
}

template <typename Number> Number* number_at(Scalar x)
{
    return static_cast<Number*>(operand_at(x).view.at);
}

// ---- Real calls that are products of arrays of mpfr_t, and so need no floats ----

casc_mat_t transposed(casc_mat_t x)
{
    x.trans = BLIS_TRANSPOSE;
    return x;
}

err_t update_in_place(Scalar alpha, View x, View y, View a, Extras extras)
{
    const casc_mat_t row = transposed(*y);
    return blis_mpfr_gemm(alpha, x, &row, Constants().one(), a, extras);
}

err_t update_by_one_in_place(Scalar alpha, View x, View a, Extras extras)
{
    return blis_mpfr_syrk(alpha, x, Constants().one(), a, extras);
}

template <decltype(bli_casc_trmm) operation>
err_t from_the_left(Scalar alpha, View a, View x, Extras extras)
{
    return operation(BLIS_LEFT, alpha, a, x, extras);
}

err_t dot_in_place(View x, View y, void* rho, Extras extras)
{
    const casc_mat_t row = transposed(*x), result = bli_casc_vector(x->type, 1, rho, 1);
    return blis_mpfr_gemm(Constants().one(), &row, y, Constants().zero(), &result, extras);
}

// The function that does an entry's work on arrays of mpfr_t, or the entry itself.
template <typename Entry> Entry* in_place(Entry* entry)
{
    replace(entry, bli_casc_gemm, blis_mpfr_gemm);
    replace(entry, bli_casc_gemv, blis_mpfr_gemm);
    replace(entry, bli_casc_syrk, blis_mpfr_syrk);
    replace(entry, bli_casc_trmm, blis_mpfr_trmm);
    replace(entry, bli_casc_trsm, blis_mpfr_trsm);
    replace(entry, bli_casc_ger, update_in_place);
    replace(entry, bli_casc_syr, update_by_one_in_place);
    replace(entry, bli_casc_trmv, from_the_left<blis_mpfr_trmm>);
    replace(entry, bli_casc_trsv, from_the_left<blis_mpfr_trsm>);
    replace(entry, bli_casc_dotv, dot_in_place);
    return entry;
}

// ---- The calls of vectors.hpp. Each function returns whether it has done the call. ----

template <typename Number, typename... A>
bool without_copies(const Call& /*call*/, A... /*arguments*/)
{
    return false;
}

template <typename Number>
bool without_copies(const Call& call, Scalar alpha, View x, View y, Extras /*extras*/)
{
    if (is_complex(call) || call.entry != reinterpret_cast<void (*)()>(bli_casc_axpyv))
        return false;
    add_multiple(number_at<Number>(alpha), *x, *y);
    return true;
}

template <typename Number>
bool without_copies(const Call& call, conj_t /*conj*/, Scalar alpha, View x, Extras /*extras*/)
{
    if (is_complex(call)) return false;
    scale(number_at<Number>(alpha), *x);
    return true;
}

// A result takes the precision of the vectors that it comes from.
template <typename Number> void prepare(void* result, const Call& call, View x, View y)
{
    const int parts = is_complex(call) ? 2 : 1;
    const mpfr_prec_t bits = std::max(precision<Number>(*x, parts), precision<Number>(*y, parts));
    for (int part = 0; part < (operand_at(result).is_complex ? 2 : 1); part++) {
        clear(number_at<Number>(result) + part);
        create(number_at<Number>(result) + part, bits);
    }
}

template <typename Number>
bool without_copies(const Call& call, View x, View y, void* rho, Extras /*extras*/)
{
    prepare<Number>(rho, call, x, y);
    return false;
}

template <typename Number>
bool without_copies(const Call& call, View x, void* norm, Extras /*extras*/)
{
    prepare<Number>(norm, call, x, x);
    if (call.entry != reinterpret_cast<void (*)()>(asum)) return false;
    for_each_magnitude<Number>(*x, is_complex(call) ? 2 : 1, [&](const Number* next, dim_t) {
        add(number_at<Number>(norm), next);
    });
    return true;
}

// ---- Arguments, and their copies ----

template <typename A> void enrol(Operands& operands, const Call& call, A argument)
{
    if constexpr (std::is_same_v<A, View>)
        operands.add(argument, {*argument, call.is_gmp, is_complex(call), false});
    else if constexpr (std::is_same_v<A, Scalar> || std::is_same_v<A, void*>)
        operands.add(argument, operand_at(argument));
}

template <typename A> A copy_of(const Operands& operands, A argument)
{
    if constexpr (std::is_same_v<A, View>)
        return operands.copy_of(argument);
    else if constexpr (std::is_same_v<A, Scalar> || std::is_same_v<A, void*>)
        return operands.copy_of(argument)->at;
    else
        return argument;
}

} // namespace

bool scalar_equals(Scalar x, int count, int value)
{
    for (int part = 0; part < count; part++, value = 0)
        if (!(operand_at(x).is_gmp ? equals(number_at<Mpf>(x) + part, value)
                                   : equals(number_at<Mpfr>(x) + part, value)))
            return false;
    return true;
}

template <typename... A> err_t on_copies(A... arguments)
{
    const Call& call = call_around(std::get<sizeof...(A) - 1>(std::make_tuple(arguments...)));
    if (call.is_gmp ? without_copies<Mpf>(call, arguments...)
                    : without_copies<Mpfr>(call, arguments...))
        return BLIS_SUCCESS;
    Operands operands(call.as.extras);
    (enrol(operands, call, arguments), ...);
    operands.write_last();
    operands.to_mpfr();
    auto* const entry = reinterpret_cast<err_t (*)(A...)>(call.entry);
    auto* const chosen = is_complex(call) ? entry : in_place(entry);
    if (chosen == entry) operands.to_floats();
    return operands.finish(chosen(copy_of(operands, arguments)...));
}

template err_t on_copies(Scalar, View, View, Scalar, View, Extras);
template err_t on_copies(side_t, Scalar, View, View, Scalar, View, Extras);
template err_t on_copies(Scalar, View, Scalar, View, Extras);
template err_t on_copies(side_t, Scalar, View, View, Extras);
template err_t on_copies(Scalar, View, View, View, Extras);
template err_t on_copies(Scalar, View, View, Extras);
template err_t on_copies(conj_t, Scalar, View, Extras);
template err_t on_copies(View, View, void*, Extras);
template err_t on_copies(View, void*, Extras);

} // namespace blis_mplapack
