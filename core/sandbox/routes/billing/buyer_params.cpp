#include "sandbox/routes/billing/buyer_params.h"

#include "sandbox/billing/customers.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/routes.h"

#include <QRegularExpression>

namespace billhook::sandbox {

QStringList waysToPay()
{
    return {"pay", "bank", "bank_fails", "transfer", "transfer_fails"};
}

Resource readTypedMethod(ObjectStore& store, const Params& form, const QString& currency)
{
    const QString outcome = form["outcome"].text();
    const QString card = form["card"].text().trimmed();
    QString name = card.isEmpty() ? goodCard : testMethodNamed(card);
    if (outcome != u"pay" && waysToPay().contains(outcome))
        name = testBankAccount(currency, outcome.endsWith(u"_fails"));
    Resource method = newMethod(store, name.isEmpty() ? testMethodNumbered("card", card, "card") : name);
    if (outcome.startsWith(u"transfer"))
        method.set("_is_transfer", true);
    if (const auto month = form["exp_month"].integer(1, 12); month && method.has("card"))
        method.setIn("card", "exp_month", *month)
            .setIn("card", "exp_year", form["exp_year"].requiredInteger(2000, 9999));
    for (const char* key : {"name", "email"})
        method.setIn("billing_details", key, textOrNull(form[key].text()));
    method.setIn("billing_details", "address", addressIn(form["country"].text().trimmed().toUpper()));
    return store.put(method);
}

Buyer readBuyer(ObjectStore& store, const Params& form, Resource& session)
{
    static const QRegularExpression countryCode(R"(\A([A-Z]{2})?\z)");
    Buyer buyer{.email = form["email"].text().trimmed(),
                .name = form["name"].text().trimmed(),
                .country = form["country"].text().trimmed().toUpper(),
                .taxId = form["tax_id"].text().remove(' ').toUpper()};
    if (!buyer.email.isEmpty() && !buyer.email.contains('@'))
        throw ApiError("The email address is not valid.", "email", "email_invalid");
    if (!buyer.country.contains(countryCode))
        throw ApiError("Give the country as two letters, such as DE.", "country");
    if (!buyer.taxId.isEmpty() && !session.child("tax_id_collection").flag("enabled"))
        throw ApiError("This checkout does not collect tax ids.", "tax_id");
    if (const QString typed = form["promotion_code"].text().trimmed(); !typed.isEmpty()) {
        const Resources codes =
            callRoute(store, "GET /v1/promotion_codes", {{"code", typed}, {"active", "true"}})
                .children("data");
        const Resource own = firstWith(codes, "customer", session["customer"]);
        if (codes.isEmpty() || !session.flag("allow_promotion_codes"))
            throw ApiError("This promotion code is invalid.", "promotion_code");
        session.set("discounts",
                    QJsonArray{QJsonObject{{"coupon", QJsonValue()},
                                           {"promotion_code", (own.has("id") ? own : codes.first()).id()}}});
    }
    return buyer;
}

} // namespace billhook::sandbox
