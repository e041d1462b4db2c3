#include "sandbox/api/keys.h"
#include "sandbox/api/render.h"
#include "sandbox/billing/taxes.h"

namespace billhook::sandbox {
namespace {

/// The lists that are there only when they are asked for.
std::optional<Resources> includableList(const ObjectStore& store, const Resource& owner, const QString& field)
{
    if (field == u"checkout.session.line_items")
        return owner.children("_lines");
    if (field == u"invoice.payments")
        return owner.has("_payment") ? Resources{store.find(owner.text("_payment"))} : Resources();
    Resources found;
    if (field == u"charge.refunds") {
        found = store.where("refund", "charge", owner.id(), owner.customerId());
    } else if (field == u"customer.tax_ids") {
        found = store.all("tax_id", owner.id());
    } else if (field == u"customer.sources") {
        for (const Resource& method : store.where("payment_method", "_is_source", true, owner.id()))
            found << asCard(method);
    } else if (field == u"customer.subscriptions") {
        found = store.all("subscription", owner.id());
        found.removeIf([](const Resource& subscription) { return subscription.is({"canceled"}); });
    } else {
        return std::nullopt;
    }
    std::ranges::reverse(found);
    return found;
}

/// Other fields that are there only when they are asked for. A resource has each under `_` and its path.
bool isIncludable(const QString& field)
{
    static const QSet<QString> fields{"price.tiers",
                                      "price.currency_options",
                                      "plan.tiers",
                                      "charge.transfer",
                                      "customer.cash_balance",
                                      "coupon.applies_to",
                                      "coupon.currency_options",
                                      "invoice.amount_paid_off_stripe",
                                      "item.discounts",
                                      "item.taxes",
                                      "checkout.session.total_details.breakdown",
                                      "billing_portal.configuration.features.subscription_update.products"};
    return fields.contains(field);
}

QJsonValue confirmationSecretOf(const ObjectStore& store, const Resource& invoice)
{
    const QString intentId = store.find(invoice.text("_payment")).child("payment").text("payment_intent");
    return intentId.isEmpty()
               ? QJsonValue()
               : QJsonObject{{"type", "payment_intent"}, {"client_secret", clientSecretOf(intentId)}};
}

QJsonObject withValueAt(QJsonObject json, const QStringList& keys, const QJsonValue& value)
{
    json[keys.first()] =
        keys.size() == 1 ? value : withValueAt(json.value(keys.first()).toObject(), keys.mid(1), value);
    return json;
}

struct Expansion {
    const ObjectStore& store;
    const ApiVersion& version;
    bool knowsOlderFields;
    QString path;

    [[noreturn]] void refuse() const
    {
        throw ApiError("This property cannot be expanded (" + path + ").", "expand");
    }

    /// Adds the field that the path begins with, if Stripe sends it only on request. Returns whether the
    /// rest of the path has nothing more to expand.
    bool include(QJsonObject& json, const QStringList& rest) const
    {
        const QString kind = json.value(u"object").toString();
        const Resource owner = store.find(json.value(u"id").toString());
        for (qsizetype length = 1; length <= rest.size(); ++length) {
            const QString field = rest.first(length).join('.');
            if (!isIncludable(kind + '.' + field))
                continue;
            if (const QJsonValue value = owner.json()['_' + field]; !value.isUndefined())
                json = withValueAt(json, rest.first(length), value);
            return true;
        }
        const QString& key = rest.first();
        if (!json.value(key).isUndefined() && !json.value(key).isNull())
            return false;
        if (const auto list = includableList(store, owner, kind + '.' + key))
            json[key] = render(store, listOf(*list, "/v1/" + key), version);
        else if (kind == u"invoice" && key == u"confirmation_secret")
            json[key] = confirmationSecretOf(store, owner);
        else if (kind == u"customer" && key == u"tax")
            json[key] = taxStatusOf(store, owner);
        else if (knowsOlderFields && !json.contains(key) && owner.has("id"))
            json.insert(key, render(store, owner, ApiVersion::beforeBasil()).value(key));
        return false;
    }

    QJsonValue apply(const QJsonValue& value, const QString& key, const QStringList& rest) const
    {
        if (value.isArray()) {
            QJsonArray elements;
            for (const QJsonValue element : value.toArray())
                elements << apply(element, key, rest);
            return elements;
        }
        if (value.isNull())
            return value;
        const Resource named = store.find(value.toString());
        if (!value.isObject() && (!named.has("id") || named.kind().startsWith('_')))
            refuse();
        QJsonObject json = value.isObject()
                               ? value.toObject()
                               : render(store, key == u"default_source" ? asCard(named) : named, version);
        const bool isStub = json.value(u"deleted").toBool() && json.value(u"object") != "discount";
        if (rest.isEmpty() || isStub || include(json, rest))
            return json;
        if (!json.contains(rest.first()) || rest.first() == u"id")
            refuse();
        json[rest.first()] = apply(json.value(rest.first()), rest.first(), rest.mid(1));
        return json;
    }
};

} // namespace

QJsonObject expanded(const ObjectStore& store, const QJsonObject& json, const QString& path,
                     const ApiVersion& version, bool knowsOlderFields)
{
    if (path.count('.') >= 4)
        throw ApiError("You cannot expand more than 4 levels of a property (" + path + ").", "expand",
                       "property_expansion_max_depth");
    return Expansion{store, version, knowsOlderFields, path}.apply(json, {}, path.split('.')).toObject();
}

} // namespace billhook::sandbox
