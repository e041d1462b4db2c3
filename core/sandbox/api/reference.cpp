#include "sandbox/api/reference.h"

#include "sandbox/api/render.h"
#include "sandbox/data_file.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

struct Entry {
    QJsonValue value{QJsonValue::Undefined};
    QString goneSince{};

    bool existsIn(const std::optional<ApiVersion>& version) const
    {
        return !value.isUndefined() && (!version || goneSince.isEmpty() || version->isBefore(goneSince));
    }
};

const QJsonObject& stripeApi()
{
    static const QJsonObject api = readDataFile("stripe_api");
    return api;
}

const Resource& harmlessParameters()
{
    static const Resource lists = readDataFile("harmless_parameters");
    return lists;
}

Entry entryOf(const QJsonObject& branches, const QString& name)
{
    if (!name.contains('<') && branches.contains(name))
        return {branches[name]};
    for (auto branch = branches.begin(); branch != branches.end(); ++branch) {
        if (branch.key().startsWith(name + '<'))
            return {*branch, branch.key().section('<', 1)};
    }
    return {name.isEmpty() ? QJsonValue::Undefined : branches[u"*"]};
}

Entry routeEntry(const QString& route)
{
    return entryOf(stripeApi()[u"routes"].toObject(), route);
}

QStringList segmentsOf(QString name)
{
    return name.remove(']').split('[');
}

[[noreturn]] void refuseAsUnknown(const QString& name)
{
    throw ApiError("Received unknown parameter: " + name.left(200), name.left(200), "parameter_unknown");
}

void checkValue(const QString& name, QJsonValue expected, const QString& value,
                const std::optional<ApiVersion>& version)
{
    static const QRegularExpression number(R"(\A-?\d+(\.\d+)?\z)");
    if (const Entry plain = entryOf(expected.toObject(), {}); plain.existsIn(version))
        expected = plain.value;
    const QString kind = expected.toString();
    if (!expected.isString())
        throw ApiError((expected.isArray() ? "Invalid array: " : "Invalid object: ") + name, name);
    if (kind == u"number" && !value.contains(number))
        throw ApiError("Invalid integer: " + name + " must be a number.", name, "parameter_invalid_integer");
    if (kind == u"flag" && value.toLower() != u"true" && value.toLower() != u"false")
        throw ApiError("Invalid boolean: " + name + " must be true or false.", name);
    if (const QStringList choices = kind.split('|').mid(1); !choices.isEmpty() && !choices.contains(value))
        throw ApiError("Invalid " + name + ": must be one of " + choices.join(", ") + '.', name);
}

void checkParameter(QJsonValue expected, const QString& name, const QString& value,
                    const std::optional<ApiVersion>& version)
{
    QString walked;
    for (const QString& segment : segmentsOf(name)) {
        bool isIndex = false;
        segment.toUInt(&isIndex);
        if (expected.isArray() && !isIndex)
            throw ApiError("Invalid array: " + walked, walked);
        if (expected.isString())
            throw ApiError("Invalid " + walked + ": must be a single value.", walked);
        walked += walked.isEmpty() ? segment : '[' + segment + ']';
        const Entry entry = expected.isArray() ? Entry{expected[0]} : entryOf(expected.toObject(), segment);
        if (!entry.existsIn(version))
            refuseAsUnknown(walked);
        expected = entry.value;
    }
    if (walked != name)
        refuseAsUnknown(name);
    if (!value.isEmpty())
        checkValue(name, expected, value, version);
}

/// Stripe still takes these, though its libraries' types leave them out. Laravel Cashier sends them.
bool isUnlisted(const QString& route, const QString& name)
{
    return (route == u"POST /v1/subscriptions" || route == u"POST /v1/subscriptions/{id}")
           && (name == u"plan" || name == u"quantity");
}

/// The libraries' types allow any text here, but each kind of payment method has a parameter of its name.
void checkMethodType(const QString& name, const QString& value)
{
    static const QStringList withoutParameter{"ach_credit_transfer", "ach_debit", "card_present"};
    if (name.contains(u"payment_method_types") && !value.isEmpty() && !withoutParameter.contains(value)
        && !entryOf(routeEntry("POST /v1/payment_methods").value.toObject(), value).existsIn({}))
        throw ApiError("Invalid " + name + ": " + value.left(200) + " is no type of payment method.", name);
}

QJsonValue keptValue(const Params& given, const QJsonValue& expected, const QJsonValue& old);

QJsonObject keptObject(const Params& given, const QJsonObject& fields, QJsonObject kept)
{
    if (fields.contains(u"*")) {
        for (const QString& key : given.keys())
            kept[key] = given[key].text();
        return kept;
    }
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const bool canBeNull = field.key().endsWith('|');
        const bool canBeAbsent = field.key().endsWith('?');
        const QString name = field.key().chopped(canBeNull || canBeAbsent ? 1 : 0);
        const Params part = given[name];
        if (part.isGiven() && !part.isCleared())
            kept[name] = keptValue(part, *field, kept.value(name));
        else if (canBeAbsent && part.isGiven())
            kept.remove(name);
        else if (!canBeAbsent && (part.isGiven() || !kept.contains(name)))
            kept[name] = canBeNull ? QJsonValue() : keptValue(part, *field, {});
    }
    return kept;
}

/// The parameter in the form of the answer's field, with every part that Stripe would send.
QJsonValue keptValue(const Params& given, const QJsonValue& expected, const QJsonValue& old)
{
    if (expected.isObject())
        return keptObject(given, expected.toObject(), old.toObject());
    if (expected.isArray()) {
        QJsonArray elements;
        for (const Params& element : given.list())
            elements << keptValue(element, expected[0], {});
        return elements;
    }
    if (expected == "flag")
        return given.text().toLower() == u"true";
    return expected == "number" ? QJsonValue(given.text().toDouble()) : given.text();
}

} // namespace

QStringList stripeRoutes()
{
    QStringList routes;
    for (const QString& key : stripeApi()[u"routes"].toObject().keys())
        routes << key.section('<', 0, 0);
    return routes;
}

void checkAgainstStripe(const QString& route, const Form& form, const std::optional<ApiVersion>& version)
{
    const Entry entry = routeEntry(route);
    if (entry.value.isUndefined())
        return;
    if (!entry.existsIn(version))
        throw ApiError("Unrecognized request URL (" + route + "). It is gone from the API versions since "
                           + entry.goneSince + '.',
                       {}, {}, 404);
    for (auto field = form.begin(); field != form.end(); ++field) {
        // The first is on every route, and the second is the sandbox's own.
        if (field.key().startsWith(u"expand[") || field.key().startsWith(u"sandbox[")
            || isUnlisted(route, field.key()))
            continue;
        checkParameter(entry.value, field.key(), *field, version);
        checkMethodType(field.key(), *field);
    }
}

void keepParams(const Params& params, Resource& into)
{
    params.copyMetadata(into);
    const QJsonObject fields = stripeApi()[u"objects"][into.kind()].toObject();
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const QString name = field.key().section('|', 0, 0).section('?', 0, 0);
        const Params given = params[name];
        if (!given.isGiven())
            continue;
        const QJsonValue old = into.json().contains(name) ? into.json()[name] : shapeOf(into.kind())[name];
        into.set({{name, given.isCleared() ? QJsonValue() : keptValue(given, *field, old)}});
        given.markRead();
    }
}

void refuseUnread(const QString& route, const Params& params)
{
    static const QStringList ignored = harmlessParameters().texts("without_a_field");
    const Form unread = params.unread();
    for (auto field = unread.begin(); field != unread.end(); ++field) {
        if (routeEntry(route).value.isUndefined() || field.key().startsWith(u"sandbox["))
            refuseAsUnknown(field.key());
        const bool isIgnored = std::ranges::any_of(
            segmentsOf(field.key()), [](const QString& segment) { return ignored.contains(segment); });
        // Unsetting what the sandbox never sets leaves things as they are.
        if (!isIgnored && !field->isEmpty())
            throw ApiError::unsupported("The parameter " + field.key(), field.key());
    }
}

} // namespace billhook::sandbox
