#include "sandbox/api/search_query.h"

#include "sandbox/api/render.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

constexpr qsizetype mostClauses = 10;

/// The fields that can be searched besides the metadata, and where each is if not under its own name.
const QHash<QString, QStringList>& searchableFields()
{
    static const QHash<QString, QStringList> fields{
        {"customer", {"created", "email", "name", "phone"}},
        {"subscription", {"created", "status", "canceled_at"}},
        {"invoice",
         {"created", "currency", "customer", "number", "receipt_number", "status", "total",
          "subscription=parent.subscription_details.subscription"}},
        {"charge",
         {"amount", "created", "currency", "customer", "disputed", "refunded", "status",
          "billing_details.address.postal_code", "payment_method_details.card.brand",
          "payment_method_details.card.last4", "payment_method_details.card.fingerprint",
          "payment_method_details.card.exp_month", "payment_method_details.card.exp_year"}},
        {"payment_intent", {"amount", "created", "currency", "customer", "status"}},
        {"price", {"active", "currency", "lookup_key", "product", "type"}},
        {"product", {"active", "description", "name", "shippable", "url"}}};
    return fields;
}

struct Clause {
    bool isNegated = false;
    QStringList path{};
    QString comparison{};
    std::optional<QString> wanted{}; ///< Empty for `null`.

    bool holdsFor(const Resource& resource) const
    {
        QJsonValue value = (resource.json().contains(path.first()) ? resource.json()
                                                                   : shapeOf(resource.kind()))[path.first()];
        for (const QString& key : path.mid(1))
            value = value[key];
        return matches(value) != isNegated;
    }

    bool matches(const QJsonValue& value) const
    {
        if (const bool isAbsent = value.isNull() || value.isUndefined(); isAbsent || !wanted)
            return isAbsent && !wanted;
        const QString text =
            value.isDouble() ? QString::number(value.toInteger()) : value.toVariant().toString();
        if (comparison == u"~")
            return text.contains(*wanted, Qt::CaseInsensitive);
        if (comparison == u":")
            return text.compare(*wanted, Qt::CaseInsensitive) == 0;
        const qint64 number = wanted->toLongLong();
        return (comparison.contains('=') && value.toInteger() == number)
               || (comparison.contains('>') && value.toInteger() > number)
               || (comparison.contains('<') && value.toInteger() < number);
    }
};

QString unquoted(const QString& text)
{
    static const QRegularExpression escape(R"(\\(.))");
    return text.mid(1).chopped(1).replace(escape, R"(\1)");
}

Clause clauseOf(const QString& kind, const QRegularExpressionMatch& match, const Params& query)
{
    const QString field = match.captured(u"field");
    Clause clause{.isNegated = match.hasCaptured(u"not"), .comparison = match.captured(u"comparison")};
    if (field == u"metadata" && match.hasCaptured(u"key"))
        clause.path = {field, unquoted(match.captured(u"key"))};
    for (const QString& known : searchableFields().value(kind)) {
        if (known.section('=', 0, 0) == field)
            clause.path = known.section('=', -1).split('.');
    }
    if (clause.path.isEmpty())
        query.refuse("the field " + field + " cannot be searched");
    if (const QString value = match.captured(u"value"); value.toLower() != u"null")
        clause.wanted = value.startsWith('"') || value.startsWith('\'') ? unquoted(value) : value;
    if (clause.comparison == u"~" && clause.wanted.value_or(QString()).size() < 3)
        query.refuse("a substring must have at least 3 characters");
    return clause;
}

} // namespace

std::function<bool(const Resource&)> readSearchQuery(const QString& kind, const Params& query)
{
    static const QString quoted = R"((?:"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'))";
    static const QRegularExpression syntax(
        R"(\G(?:\A|\s+(?:(?<joint>(?i)AND|OR)\s+)?)(?<not>-)?(?<field>[\w.]+)(?:\[(?<key>)" + quoted
        + R"()\])?\s*(?<comparison>[:~=]|[<>]=?)\s*(?<value>)" + quoted + R"(|-?\d+|(?i)null))");
    const QString text = query.required().trimmed();
    QList<Clause> clauses;
    QSet<QString> joints;
    for (qsizetype read = 0; read < text.size() || clauses.isEmpty();) {
        const QRegularExpressionMatch match = syntax.match(text, read);
        if (!match.hasMatch())
            query.refuse(R"(it must be like email:"a@example.com" AND metadata["key"]:"value")");
        if (read > 0)
            joints << (match.hasCaptured(u"joint") ? match.captured(u"joint").toUpper() : "AND");
        clauses << clauseOf(kind, match, query);
        read = match.capturedEnd();
    }
    if (joints.size() > 1 || clauses.size() > mostClauses)
        query.refuse(QString("it can have %1 clauses, and cannot mix AND and OR").arg(mostClauses));
    return [clauses, needsAll = !joints.contains("OR")](const Resource& resource) {
        const auto holds = [&](const Clause& clause) { return clause.holdsFor(resource); };
        return needsAll ? std::ranges::all_of(clauses, holds) : std::ranges::any_of(clauses, holds);
    };
}

} // namespace billhook::sandbox
