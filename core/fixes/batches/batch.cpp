#include "fixes/batches/batch.h"

#include "billing/words/words.h"
#include "crypto/digest.h"
#include "fixes/batches/chosen_payments.h"
#include "fixes/form.h"

namespace billhook {
namespace {

bool namesASum(const FixRequest& request)
{
    return std::ranges::any_of(fixNamed(request.action).options, [&](const FixOption& option) {
        return option.type == FixOption::Type::Sum && request.options.contains(option.name);
    });
}

/// The mirror knows the currency of what a draft refused, and a draft that of what the mirror lacked.
void requireOneCurrency(JobContext& context, const QList<FixRequest>& requests,
                        const QList<Preview>& previews)
{
    QStringList currencies;
    context.db().read([&] { currencies = currenciesOf(context.db(), requests, context.now()); });
    for (const Amount& total : totalsOf(previews))
        currencies << total.money.currency;
    currencies.removeDuplicates();
    if (currencies.size() > 1)
        throw errorForSeveral(currencies);
}

bool isRefundedNow(const Amount& amount)
{
    return amount.way == Amount::Way::Refunded && !amount.at;
}

} // namespace

Error errorForLargeBatch()
{
    return Error(Text::tr("Up to %1 can be fixed at once. Choose fewer.").arg(largestBatch));
}

QList<FixRequest> forEach(const QStringList& ids, const FixRequest& request)
{
    QStringList distinct = ids;
    distinct.removeDuplicates();
    if (distinct.size() > largestBatch)
        throw errorForLargeBatch();
    QList<FixRequest> requests;
    for (const QString& id : std::as_const(distinct))
        requests << FixRequest{request.action, id, request.options};
    return requests;
}

QList<Preview> previewBatch(JobContext& context, const QList<FixRequest>& requests, const Progress& progress,
                            const QString& earlierToken)
{
    const QList<FixRequest> singles = withOneRefundEach(requests);
    const bool sharesASum = singles.size() > 1 && std::ranges::all_of(singles, namesASum);
    if (sharesASum)
        requireOneCurrency(context, singles, {});

    QList<Preview> previews = singles.size() == 1 ? QList{previewFix(context, singles.first(), earlierToken)}
                                                  : previewFixes(context, singles, progress, earlierToken);
    if (sharesASum)
        requireOneCurrency(context, singles, previews);
    for (const FixRequest& request : requests)
        requireOwnPayments(request, previews);
    return previews;
}

QString tokenOf(const QList<Preview>& previews)
{
    QString time = "0";
    QStringList digests;
    for (const Preview& preview : previews) {
        digests << preview.request.id << preview.digest();
        if (time == u"0" && preview.problem.isEmpty())
            time = preview.token.section('-', 0, 0);
    }
    return time + '-' + crypto::sha256(digests.join(' ').toUtf8()).toHex().left(16);
}

qsizetype countReady(const QList<Preview>& previews)
{
    return std::ranges::count(previews, QString(), &Preview::problem);
}

QList<Amount> totalsOf(const QList<Preview>& previews)
{
    QList<Amount> totals;
    for (const Preview& preview : previews) {
        for (const Amount& amount : preview.effect.amounts) {
            const auto same = std::ranges::find_if(totals, [&](const Amount& total) {
                return total.way == amount.way && total.at.has_value() == amount.at.has_value()
                       && total.money.currency == amount.money.currency
                       && checkedSum(total.money.minor, amount.money.minor).has_value();
            });
            if (same == totals.end()) {
                totals << amount;
            } else {
                same->money.minor += amount.money.minor;
                same->at = std::max(same->at, amount.at);
            }
        }
    }
    return totals;
}

QString totalText(const Amount& total)
{
    if (!total.at)
        return Text::tr("In all, %1").arg(amountText(total));
    return (total.way == Amount::Way::Charged ? Text::tr("In all, %1 is charged by %2")
                                              : Text::tr("In all, %1 is credited to their balances by %2"))
        .arg(moneyText(total.money), dayText(*total.at));
}

QStringList notesOnTotals(const QList<Preview>& previews)
{
    const auto count = static_cast<int>(std::ranges::count_if(previews, [](const Preview& preview) {
        return preview.problem.isEmpty() && preview.effect.amounts.isEmpty();
    }));
    if (count == 0 || totalsOf(previews).isEmpty())
        return {};
    return {Text::tr("That leaves out %L1, for which no amount is known beforehand.").arg(count)};
}

bool isDestructive(const QList<Preview>& previews)
{
    static const QStringList grave{"cancel",      "cancel-duplicate", "refund", "void-invoice", "write-off",
                                   "credit-note", "accept-dispute",   "purge",  "mark-deleted"};
    return std::ranges::any_of(previews, [](const Preview& preview) {
        return preview.problem.isEmpty() && grave.contains(preview.request.action);
    });
}

QString actText(const QString& title, const QList<Preview>& previews)
{
    const QList<Amount> totals = totalsOf(previews);
    if (totals.size() == 1 && isRefundedNow(totals.first()) && previews.first().request.action == u"refund")
        return Text::tr("Refund %1").arg(moneyText(totals.first().money));
    return previews.size() > 1 ? QString("%1 (%2)").arg(title).arg(countReady(previews)) : title;
}

QString whoseAndId(const QString& whose, const QString& id)
{
    return whose.isEmpty() || whose == id ? id : QString("%1 (%2)").arg(whose, id);
}

} // namespace billhook
