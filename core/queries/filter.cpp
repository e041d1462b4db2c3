#include "queries/filter.h"

#include "base/months.h"
#include "queries/periods.h"
#include "store/deliveries/endpoint.h"
#include "store/listing/table_info.h"

namespace billhook {
namespace {

/// Reads a filter's values. Each is empty if the filter lacks the term.
struct TermReader {
    const FilterTerms& terms;
    Instant now;
    const QTimeZone& zone;

    QStringList list(const QString& name) const { return terms.value(name).split(',', Qt::SkipEmptyParts); }

    Period period(const QString& name) const
    {
        const std::optional<Period> named = periodNamed(terms.value(name), now, zone);
        if (terms.contains(name) && !named)
            throw InvalidInput(
                Text::tr("%1 must be a period such as today, last-7-days, next-month, 2026-03 or "
                         "2026-03-01..2026-03-15.")
                    .arg("--" + name));
        return named.value_or(Period());
    }

    /// A bare date is that whole day.
    Period time(const QString& name) const
    {
        const QString text = terms.value(name);
        const MaybeInstant at = fromIso(text);
        if (terms.contains(name) && !at)
            throw InvalidInput(
                Text::tr("%1 must be an ISO 8601 time, such as 2026-03-01T00:00:00Z.").arg("--" + name));
        return text.size() == 10 ? period(name) : Period{at, at};
    }

    Period created() const
    {
        if (terms.contains("month") && !Month::named(terms["month"], zone))
            throw InvalidInput(Text::tr("--month must be like 2026-03."));
        Period all{time("since").start, time("until").end};
        for (const Period& part : {period("month"), period("created")})
            all = {std::max(all.start, part.start), earliest(all.end, part.end)};
        return all;
    }

    /// A card is good through the last second of its month.
    std::optional<store::MonthRange> cardExpiry() const
    {
        if (!terms.contains("card-expires"))
            return std::nullopt;
        const Period when = period("card-expires");
        const auto monthAt = [this](Instant at) {
            const QDate day = toUtc(at).toTimeZone(zone).date();
            return QDate(day.year(), day.month(), 1);
        };
        return store::MonthRange{when.start ? monthAt(*when.start) : QDate(),
                                 when.end ? monthAt(*when.end + std::chrono::seconds(1)).addMonths(-1)
                                          : QDate()};
    }

    std::optional<qint64> thousandths(const QString& name) const
    {
        const std::optional<qint64> amount = parseThousandths(terms.value(name), QLocale::c());
        if (terms.contains(name) && !amount)
            throw InvalidInput(Text::tr("%1 must be an amount such as 19.99.").arg("--" + name));
        return amount;
    }
};

void checkTermsApply(const Filter& filter)
{
    for (const FilterTerm& term : filterTerms()) {
        if (!filter.terms.contains(term.name) || term.tables.contains(filter.table))
            continue;
        QStringList tables;
        for (const store::Table table : term.tables)
            tables << nameOf(table);
        throw InvalidInput(Text::tr("%1 is only for %2.").arg("--" + term.name, tables.join(", ")));
    }
}

} // namespace

store::Query queryOf(const Filter& filter, Instant now, const QTimeZone& zone)
{
    const FilterTerms& terms = filter.terms;
    const TermReader read{terms, now, zone};
    store::Query query{filter.table, terms.value("app"), read.list("status")};
    query.dates = {read.created(), read.period("period-end"), read.period("respond-by")};
    query.billing = {read.cardExpiry(), terms.contains("cancelling"), terms.contains("still-owed")};
    query.events.types = read.list("type");
    query.invoices = {terms.value("currency"), read.thousandths("min"), read.thousandths("max"),
                      terms.value("review")};
    return query;
}

void checkFilter(const Filter& filter, Instant now, const QTimeZone& zone)
{
    checkTermsApply(filter);
    const store::Query query = queryOf(filter, now, zone);
    // Stripe may add statuses, so only the words that are Billhook's own can be checked.
    const QStringList& known = store::tableInfo(filter.table).statuses;
    const auto isKnown = [&](const QString& status) { return known.isEmpty() || known.contains(status); };
    if (!std::ranges::all_of(query.statuses, isKnown))
        throw InvalidInput(
            Text::tr("For %1, --status takes: %2.").arg(nameOf(filter.table), known.join(", ")));
    const Period cards = TermReader{filter.terms, now, zone}.period("card-expires");
    for (const Period& period : {query.dates.created, query.dates.periodEnd, query.dates.respondBy, cards}) {
        if (period.end && period.start > period.end)
            throw InvalidInput(Text::tr("That period ends before it begins."));
    }
    if (query.invoices.most && query.invoices.least > query.invoices.most)
        throw InvalidInput(Text::tr("--min is more than --max."));
    typePatterns(filter.terms.value("type"));
}

} // namespace billhook
