#pragma once

#include "fixes/carry_out.h"

// Several fixes after one preview. Each is still checked, sent and logged alone.
namespace billhook {

constexpr qsizetype largestBatch = 500;

Error errorForLargeBatch();

/// The same fix, with the same options, for each id. Throws an Error for more than `largestBatch`.
QList<FixRequest> forEach(const QStringList& ids, const FixRequest& request);

/// As previewFixes(), with one refund for each payment that a request chooses. Throws an Error for one
/// amount in several currencies, and for the problem of a fix that is alone.
QList<Preview> previewBatch(JobContext& context, const QList<FixRequest>& requests, const Progress& progress,
                            const QString& earlierToken = {});

/// One token for all of these previews, which changes if any of them does.
QString tokenOf(const QList<Preview>& previews);

qsizetype countReady(const QList<Preview>& previews);

/// For each Amount::Way and currency, one total of what moves now and one of what moves later, which is dated
/// by its last part. There are more where a sum would overflow.
QList<Amount> totalsOf(const QList<Preview>& previews);
QString totalText(const Amount& total);
/// What the totals leave out: the fixes that show no amount, while others do. Empty if there are none.
QStringList notesOnTotals(const QList<Preview>& previews);

/// Whether any of them gives up money, ends a subscription or erases something.
bool isDestructive(const QList<Preview>& previews);
/// What a button that carries them out says: `Refund $9.00`, `Void the invoice (12)`.
QString actText(const QString& title, const QList<Preview>& previews);

/// `Alder Finch (sub_1)`
QString whoseAndId(const QString& whose, const QString& id);

} // namespace billhook
