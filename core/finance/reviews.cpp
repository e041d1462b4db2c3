#include "finance/reviews.h"

#include "fixes/carry_out.h"
#include "store/finance_summary.h"
#include "store/listing/rows.h"

#include <QLocale>

namespace billhook::finance {
namespace {

AuditEntry entryFor(const store::InvoiceRow& invoice, std::optional<ReviewMark> mark)
{
    const std::array actions{"review", "flag", "unreview"};
    const std::array phrases{Text::tr("reviewed an invoice"), Text::tr("flagged an invoice"),
                             Text::tr("undid a review")};
    const std::array headlines{Text::tr("Mark the invoice %1 as reviewed"), Text::tr("Flag the invoice %1"),
                               Text::tr("Undo the review of the invoice %1")};
    const size_t which = mark ? static_cast<size_t>(*mark) : 2;

    AuditEntry entry;
    entry.request = FixRequest{actions.at(which), invoice.id};
    entry.customerId = invoice.customer.id;
    entry.phrase = phrases.at(which);
    entry.effect.headline = headlines.at(which).arg(invoice.number.isEmpty() ? invoice.id : invoice.number);
    entry.effect.changes << Change{Text::tr("Review"), reviewText(invoice.review), reviewText({mark})};
    entry.effect.notes << Text::tr("Its total was %1.").arg(moneyText({invoice.total, invoice.currency}));
    return entry;
}

} // namespace

int review(store::Database& db, const QStringList& invoiceIds, std::optional<ReviewMark> mark,
           const QString& note, Instant now)
{
    if (invoiceIds.size() > mostReviewed)
        throw Error(
            Text::tr("Up to %1 invoices can be marked at a time.").arg(textLocale().toString(mostReviewed)));
    if (note.size() > longestReason)
        throw Error(
            Text::tr("A note can be up to %1 characters long.").arg(textLocale().toString(longestReason)));
    int marked = 0;
    db.write([&] {
        for (const QString& id : invoiceIds) {
            const QList<store::AnyRow> rows = store::rowsOf(db, store::Table::Invoices, {id});
            if (rows.isEmpty())
                throw Error(Text::tr("There is no invoice %1.").arg(id.left(255)));
            const auto& invoice = std::get<store::InvoiceRow>(rows.first());
            // A key that is pressed twice says nothing new.
            if (invoice.review.mark == mark && !invoice.review.hasChanged && note.trimmed().isEmpty())
                continue;
            AuditEntry entry = entryFor(invoice, mark);
            entry.at = now;
            entry.reason = note.trimmed();
            store::putReview(db, id, mark, logDone(db, entry));
            ++marked;
        }
    });
    return marked;
}

QString reviewText(const Review& review)
{
    if (!review.mark)
        return {};
    if (review.hasChanged)
        return Text::tr("Changed");
    return review.mark == ReviewMark::Flagged ? Text::tr("Flagged") : Text::tr("Reviewed");
}

} // namespace billhook::finance
