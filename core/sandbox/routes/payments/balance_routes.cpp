#include "sandbox/payments/balance.h"
#include "sandbox/routes/lists.h"

namespace billhook::sandbox {
namespace {

Resource listBalanceTransactions(Call& call)
{
    const Params payout = call.params["payout"];
    payout.refuseWith(call.params["source"]);
    if (payout.isGiven() && !call.named("payout", payout).flag("automatic"))
        payout.refuse("must be an automatic payout, since Stripe cannot say what a manual one holds");
    return pageOf(call, "balance_transaction", {"currency", "source", "type"},
                  {inRange(call, "available_on"), [id = payout.text()](const Resource& transaction) {
                       return id.isEmpty() || transaction["_payout"] == id;
                   }});
}

Resource createPayout(Call& call)
{
    const qint64 amount = call.params["amount"].requiredInteger(1);
    call.params["method"].supported({"standard"});
    call.params["source_type"].supported({"card"});
    if (call.params["currency"].currency() != QLatin1StringView(homeCurrency)
        || amount > availableBalance(call.store))
        throw ApiError("You have insufficient funds in your Stripe account for this transfer.", {},
                       "balance_insufficient");
    return payOutByHand(call.store, amount, withKept(call, {{"object", "payout"}}));
}

Resource cancelPayoutAsAsked(Call& call)
{
    requireStatus(call.subject("payout"), {"pending"}, "cancel");
    return cancelPayout(call.store, call.subject("payout"));
}

} // namespace

Routes balanceRoutes()
{
    return {{"GET /v1/balance", [](Call& call) { return shownBalance(call.store); }},
            {"GET /v1/balance_transactions", listBalanceTransactions},
            retrieving("/v1/balance_transactions", "balance_transaction"),
            {"POST /v1/payouts", createPayout},
            updating("/v1/payouts", "payout", "payout.updated"),
            {"POST /v1/payouts/{id}/cancel", cancelPayoutAsAsked},
            {"GET /v1/payouts",
             [](Call& call) {
                 return pageOf(call, "payout", {"status", "destination"}, {inRange(call, "arrival_date")});
             }},
            retrieving("/v1/payouts", "payout")};
}

} // namespace billhook::sandbox
