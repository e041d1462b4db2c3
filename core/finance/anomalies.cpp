#include "finance/report.h"
#include "finance/reviews.h"
#include "store/finance_summary.h"
#include "store/listing/listing.h"

#include <QLocale>

namespace billhook::finance {
namespace {

/// How far the review of that month's invoices has come.
QString progressNote(store::Database& db, const Scope& scope)
{
    const Month month(scope.at, scope.zone);
    const auto count = [&](const QString& review) {
        store::Query query{store::Table::Invoices, scope.appId};
        query.dates.created = {month.start(), scope.at};
        query.invoices = {.currency = scope.currency, .review = review};
        store::Directory unused;
        return textLocale().toString(store::Listing(db, unused, query).count());
    };
    return Text::tr("Invoices of %1: %2 in all, %3 reviewed, %4 flagged, %5 still to review.")
        .arg(month.text(), count({}), count("reviewed"), count("flagged"), count("to_review"));
}

} // namespace

Report anomaliesReport(store::Database& db, const Scope& scope)
{
    QList<store::OpenAnomaly> open = store::openAnomalies(db, scope.appId);
    open.removeIf([&](const store::OpenAnomaly& e) {
        return (e.total && !scope.takes(e.total->currency)) || e.at > scope.at;
    });

    FigureSources all;
    QMap<InvoiceAnomaly, std::pair<FigureSources, FigureSources>> byKind;
    for (const store::OpenAnomaly& found : std::as_const(open)) {
        all << FigureSource{found.objectId, found.customerId, found.at, found.total, anomalyText(found.kind)};
        byKind[found.kind].first << all.last();
        if (!found.review.mark || found.review.hasChanged)
            byKind[found.kind].second << all.last();
    }
    Table kinds{"kinds",
                Text::tr("Exceptions"),
                {Field{"kind", Text::tr("Exception")}, Field{"count", Text::tr("Open")},
                 Field{"to_review", Text::tr("Not reviewed")}}};
    for (auto kind = byKind.cbegin(); kind != byKind.cend(); ++kind)
        kinds.rows << QList{labelled(nameOf(kind.key()), anomalyText(kind.key())), countOf(kind->first),
                            countOf(kind->second)};

    Table each = sourcesTable(db, Text::tr("Each exception"), all);
    each.key = "exceptions";
    each.hideWhenEmpty = true;
    each.fields[1] = kinds.fields.first();
    each.fields << Field{"review", Text::tr("Review")};
    for (qsizetype i = 0; i < open.size(); ++i) {
        each.rows[i][1] = labelled(nameOf(open[i].kind), all[i].what);
        each.rows[i] << labelled(open[i].review.name(), reviewText(open[i].review));
    }
    return {{kinds, each},
            {},
            {progressNote(db, scope),
             Text::tr("Exceptions are those still open today, less those of invoices issued later.")}};
}

} // namespace billhook::finance
