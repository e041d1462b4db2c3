#include "sandbox/routes/lists.h"
#include "sandbox/serving/faults.h"

namespace billhook::sandbox {
namespace {

Resource createFault(Call& call)
{
    constexpr qsizetype mostFaults = 100;
    const Params& params = call.params;
    if (call.store.all(faultKind).size() == mostFaults)
        throw ApiError(QString("At most %1 faults can wait at a time.").arg(mostFaults));
    params["kind"].required();
    const QString path = params["path"].text("*");
    if (!path.startsWith('/') && !path.startsWith('*'))
        params["path"].refuse("must be such as /v1/customers or /v1/invoices/*/pay");
    Resource fault =
        call.store.make(faultKind, "fault",
                        {{"kind", params["kind"].choice({"slow", "429", "500", "unanswered"})},
                         {"method", textOrNull(params["method"].choice({"", "GET", "POST", "DELETE"}))},
                         {"path", path},
                         {"times", params["times"].integer(1, 1'000'000).value_or(1)}});
    if (fault["kind"] == "slow")
        fault.set("seconds", params["seconds"].integer(1, 300).value_or(5));
    return call.store.put(fault);
}

Resource clearFaults(Call& call)
{
    for (Resource fault : call.store.all(faultKind))
        call.store.put(fault.set("deleted", true));
    return listOf({}, call.path);
}

} // namespace

Routes faultRoutes()
{
    return {{"POST /v1/sandbox/faults", createFault},
            listing("/v1/sandbox/faults", faultKind),
            {"DELETE /v1/sandbox/faults", clearFaults}};
}

} // namespace billhook::sandbox
