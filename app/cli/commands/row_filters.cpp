#include "app/cli/commands/row_filters.h"

#include "billing/journal_entry.h"
#include "store/deliveries/endpoint.h"
#include "store/listing/table_info.h"

#include <QLocale>

namespace billhook::cli {
namespace {

/// Stripe may add statuses, so only the words that are Billhook's own can be checked.
QStringList statusesOf(const Invocation& call)
{
    QStringList statuses = call.text("--status").split(',', Qt::SkipEmptyParts);
    const std::optional<store::Table> table = named<store::Table>(call.text("KIND"));
    const QStringList known =
        table ? store::tableInfo(*table).statuses : namesOf<FindingKind>() + QStringList{"dismissed"};
    if (!known.isEmpty()
        && !std::ranges::all_of(statuses, [&](const QString& status) { return known.contains(status); }))
        throw UsageError(Text::tr("For %1, --status takes: %2.").arg(call.text("KIND"), known.join(", ")));
    return statuses;
}

void allowOnlyFor(const Invocation& call, const QStringList& kinds, const QStringList& options)
{
    for (const QString& option : options) {
        if (call.has(option) && !kinds.contains(call.text("KIND")))
            throw UsageError(Text::tr("%1 is only for %2.").arg(option, kinds.join(", ")));
    }
}

std::optional<qint64> thousandthsOf(const Invocation& call, const QString& option)
{
    const std::optional<qint64> amount = parseThousandths(call.text(option), QLocale::c());
    if (call.has(option) && !amount)
        throw UsageError(Text::tr("%1 must be an amount such as 19.99.").arg(option));
    return amount;
}

/// A bare date is that whole day, in the zone where months are cut.
MaybeInstant boundOf(const Invocation& call, const QString& option)
{
    const QDate date =
        call.text(option).size() == 10 ? QDate::fromString(call.text(option), Qt::ISODate) : QDate();
    if (!date.isValid())
        return call.time(option);
    return fromUnix((option == u"--until" ? date.endOfDay(zoneOf(call)) : date.startOfDay(zoneOf(call)))
                        .toSecsSinceEpoch());
}

} // namespace

QList<Option> rowOptions()
{
    QStringList kinds;
    for (const store::Table table : store::allTables())
        kinds << nameOf(table);
    kinds << "findings";
    return {
        {"KIND", Text::tr("Which rows"), Option::Required, kinds},
        {"--app ID", Text::tr("Only this app's")},
        {"--status LIST",
         Text::tr("Only these states, statuses, outcomes, results or kinds of finding, separated by commas")},
        {"--search TEXT",
         Text::tr("A name, part of an email, a user id, an invoice number or any Stripe id")},
        {"--type LIST", Text::tr("Only events of these types, such as invoice.*")},
        {"--since TIME", Text::tr("Only events or invoices from this time on")},
        {"--until TIME", Text::tr("Only events or invoices up to this time")},
        {"--month YYYY-MM", Text::tr("Only events or invoices of this month")},
        zoneOption(),
        {"--currency CODE", Text::tr("Only invoices in this currency")},
        {"--min AMOUNT", Text::tr("Only invoices of at least this total, such as 19.99")},
        {"--max AMOUNT", Text::tr("Only invoices of at most this total")},
        {"--review STATE", Text::tr("Only these invoices"), Option::Optional, store::reviewFilters}};
}

Option zoneOption()
{
    return {"--time-zone ZONE", Text::tr("Where months are cut, such as Europe/Berlin; default UTC")};
}

std::optional<store::Query> queryOf(const Invocation& call)
{
    allowOnlyFor(call, {"events"}, {"--type"});
    allowOnlyFor(call, {"events", "invoices"}, {"--since", "--until", "--month"});
    allowOnlyFor(call, {"invoices"}, {"--currency", "--min", "--max", "--review"});
    const std::optional<store::Table> table = named<store::Table>(call.text("KIND"));
    if (!table)
        return std::nullopt;

    const std::optional<Month> month = monthOf(call);
    const MaybeInstant since = std::max(boundOf(call, "--since"), month ? month->start() : MaybeInstant());
    const MaybeInstant until = earliest(boundOf(call, "--until"), month ? month->last() : MaybeInstant());
    store::Query query{*table, call.text("--app"), statusesOf(call), call.text("--search")};
    query.events = {typePatterns(call.text("--type")), since, until};
    query.invoices = {since,
                      until,
                      currencyOf(call),
                      thousandthsOf(call, "--min"),
                      thousandthsOf(call, "--max"),
                      call.text("--review")};
    if (until && since > until)
        throw UsageError(Text::tr("That period ends before it begins."));
    if (query.invoices.most && query.invoices.least > query.invoices.most)
        throw UsageError(Text::tr("--min is more than --max."));
    return query;
}

QString currencyOf(const Invocation& call)
{
    QString code = call.text("--currency").trimmed().toLower();
    if (call.has("--currency")
        && (code.size() != 3 || !std::ranges::all_of(code, [](QChar c) { return c.isLetter(); })))
        throw UsageError(Text::tr("--currency must be three letters, such as USD."));
    return code;
}

FindingFilter findingFilterOf(const Invocation& call)
{
    FindingFilter filter{call.text("--app"), statusesOf(call), call.text("--search")};
    filter.dismissed = filter.kinds.removeAll("dismissed") > 0;
    return filter;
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
