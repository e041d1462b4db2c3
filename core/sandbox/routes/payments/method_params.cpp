#include "sandbox/routes/payments/method_params.h"

#include "sandbox/payments/payment_methods.h"

namespace billhook::sandbox {

Resource methodFromToken(ObjectStore& store, const Params& token)
{
    if (const QString name = testMethodNamed(token.required());
        token.text().startsWith(u"tok_") && !name.isEmpty())
        return newMethod(store, name);
    Resource stored = store.get("token", token.text(), token.name());
    if (stored.flag("used"))
        throw ApiError("You cannot use a token more than once: " + stored.id() + '.', token.name(),
                       "token_already_used");
    store.put(stored.set("used", true));
    return stored.child("_method").set("id", store.newId("pm"));
}

Resource readNewMethod(ObjectStore& store, const Params& params)
{
    const QString type = params["type"].supported({"card", "sepa_debit", "us_bank_account"});
    const Params details = params[type];
    if (details["token"].isGiven())
        return withKept({store, params}, methodFromToken(store, details["token"]));
    const Params number = details[type == u"card"         ? "number"
                                  : type == u"sepa_debit" ? "iban"
                                                          : "account_number"];
    Resource method = newMethod(store, testMethodNumbered(type, number.required(), number.name()));
    if (type == u"card") {
        const qint64 year = details["exp_year"].requiredInteger(0, 9999);
        method.setIn("card", "exp_month", details["exp_month"].requiredInteger(1, 12))
            .setIn("card", "exp_year", year < 100 ? 2000 + year : year);
    } else if (type == u"us_bank_account") {
        Resource account = method.child("us_bank_account");
        details.copyTexts(account, {"account_holder_type", "account_type", "routing_number"});
        method.set("us_bank_account", account.json());
    }
    return withKept({store, params}, method);
}

Resource addSource(ObjectStore& store, Resource& customer, const Params& token, bool becomesDefault)
{
    Resource method = methodFromToken(store, token).set({{"id", store.newId("card")}, {"_is_source", true}});
    method = attachMethod(store, method, customer.id());
    store.announce("customer.source.created", asCard(method));
    if (becomesDefault || !customer.has("default_source"))
        customer.set("default_source", method.id());
    return method;
}

void readSavedMethod(ObjectStore& store, const QString& customerId, const Params& given, Resource& into,
                     const char* key)
{
    if (given.isGiven())
        into.set(key, given.isCleared() ? QJsonValue()
                                        : savedMethod(store, customerId, given.text(), given.name())["id"]);
}

} // namespace billhook::sandbox
