#include "app/cli/commands/row_filters.h"

#include "queries/saved_filters.h"
#include "store/deliveries/endpoint.h"

namespace billhook::cli {
namespace {

FilterTerms termsOf(const Invocation& call)
{
    FilterTerms terms;
    for (const FilterTerm& term : filterTerms()) {
        if (const QString option = "--" + term.name; call.has(option))
            terms[term.name] = term.isFlag() ? termIsOn : call.text(option);
    }
    if (terms.contains("currency"))
        terms["currency"] = currencyOf(call);
    if (terms.contains("type"))
        terms["type"] = typePatterns(terms["type"]).join(',');
    return terms;
}

/// Findings are not a store::Table, and take few of the options.
void checkOptionsOfFindings(const Invocation& call)
{
    QStringList names = termsOf(call).keys();
    if (call.has("--filter"))
        names << "filter";
    for (const QString& name : std::as_const(names)) {
        if (name != u"app" && name != u"status")
            throw UsageError(Text::tr("%1 is not for findings.").arg("--" + name));
    }
}

} // namespace

QStringList tableNames()
{
    QStringList names;
    for (const store::Table table : store::allTables())
        names << nameOf(table);
    return names;
}

QList<Option> termOptions()
{
    QList<Option> options;
    for (const FilterTerm& term : filterTerms())
        options << Option{("--" + term.name + ' ' + term.valueName).trimmed(), term.help, Option::Optional,
                          term.name == u"review" ? store::reviewFilters : QStringList()};
    return options;
}

QList<Option> rowOptions()
{
    const QList<Option> first{
        {"KIND", Text::tr("Which rows"), Option::Required, tableNames() << "findings"},
        {"--search TEXT",
         Text::tr("A name, part of an email, a user id, an invoice number or any Stripe id")},
        {"--filter NAME", Text::tr("A saved filter, which the other options add to or override")}};
    return first + termOptions() << zoneOption();
}

Option zoneOption()
{
    return {"--time-zone ZONE", Text::tr("The time zone of months, such as Europe/Berlin; default UTC")};
}

Filter filterOf(Invocation& call, store::Table table)
{
    const FilterTerms given = termsOf(call);
    Filter filter{table};
    if (call.has("--filter"))
        filter.terms = filterNamed(call.database(), table, call.text("--filter")).terms;
    filter.terms.insert(given);
    const QTimeZone zone = zoneOf(call);
    const Instant now = call.now();
    try {
        checkFilter(filter, now, zone);
    } catch (const InvalidInput& error) {
        throw UsageError(error.message());
    }
    return filter;
}

std::optional<store::Query> queryOf(Invocation& call)
{
    const std::optional<store::Table> table = named<store::Table>(call.text("KIND"));
    if (!table)
        return std::nullopt;
    const Filter filter = filterOf(call, *table);
    store::Query query = billhook::queryOf(filter, call.now(), zoneOf(call));
    query.search = call.text("--search");
    return query;
}

FindingFilter findingFilterOf(const Invocation& call)
{
    checkOptionsOfFindings(call);
    FindingFilter filter{call.text("--app"), call.text("--status").split(',', Qt::SkipEmptyParts),
                         call.text("--search")};
    const QStringList known = namesOf<FindingKind>() << "dismissed";
    if (!std::ranges::all_of(filter.kinds, [&](const QString& kind) { return known.contains(kind); }))
        throw UsageError(Text::tr("For %1, --status takes: %2.").arg(call.text("KIND"), known.join(", ")));
    filter.dismissed = filter.kinds.removeAll("dismissed") > 0;
    return filter;
}

QString currencyOf(const Invocation& call)
{
    QString code = call.text("--currency").trimmed().toLower();
    if (call.has("--currency")
        && (code.size() != 3 || !std::ranges::all_of(code, [](QChar c) { return c.isLetter(); })))
        throw UsageError(Text::tr("--currency must be three letters, such as USD."));
    return code;
}

QTimeZone zoneOf(const Invocation& call)
{
    try {
        return timeZoneNamed(call.text("--time-zone"));
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
}

std::optional<Month> monthOf(const Invocation& call)
{
    std::optional<Month> month = Month::named(call.text("--month"), zoneOf(call));
    if (call.has("--month") && !month)
        throw UsageError(Text::tr("--month must be like 2026-03."));
    return month;
}

} // namespace billhook::cli
