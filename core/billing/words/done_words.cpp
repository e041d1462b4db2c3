#include "billing/words/done_words.h"

#include <QHash>

namespace billhook {

QString doneText(const AuditEntry& action)
{
    static const QHash<QString, const char*> byFix{
        {"accept-dispute", QT_TRANSLATE_NOOP("Text", "Dispute accepted")},
        {"add-addon", QT_TRANSLATE_NOOP("Text", "Add-on added")},
        {"apply-coupon", QT_TRANSLATE_NOOP("Text", "Discount applied")},
        {"apply-promotion-code", QT_TRANSLATE_NOOP("Text", "Promotion code applied")},
        {"cancel", QT_TRANSLATE_NOOP("Text", "Subscription cancelled")},
        {"cancel-duplicate", QT_TRANSLATE_NOOP("Text", "Second subscription cancelled")},
        {"change-plan", QT_TRANSLATE_NOOP("Text", "Plan change saved")},
        {"change-quantity", QT_TRANSLATE_NOOP("Text", "Quantity changed")},
        {"checkout-link", QT_TRANSLATE_NOOP("Text", "Checkout link created")},
        {"choose-customer", QT_TRANSLATE_NOOP("Text", "Customer chosen for checkouts")},
        {"correct-row", QT_TRANSLATE_NOOP("Text", "The app's row was corrected")},
        {"credit-balance", QT_TRANSLATE_NOOP("Text", "Balance credited")},
        {"credit-note", QT_TRANSLATE_NOOP("Text", "Credit note issued")},
        {"dismiss", QT_TRANSLATE_NOOP("Text", "Finding dismissed")},
        {"drop-scheduled", QT_TRANSLATE_NOOP("Text", "Scheduled change dropped")},
        {"edit-customer", QT_TRANSLATE_NOOP("Text", "Customer details saved")},
        {"end-grant", QT_TRANSLATE_NOOP("Text", "Grant ended")},
        {"extend-trial", QT_TRANSLATE_NOOP("Text", "Trial extended")},
        {"founder-price", QT_TRANSLATE_NOOP("Text", "Moved to the founder price")},
        {"give-discount", QT_TRANSLATE_NOOP("Text", "Discount applied")},
        {"grant", QT_TRANSLATE_NOOP("Text", "Tier granted")},
        {"link", QT_TRANSLATE_NOOP("Text", "Customer linked to the user")},
        {"map-price", QT_TRANSLATE_NOOP("Text", "Price mapped to the plan")},
        {"mark-deleted", QT_TRANSLATE_NOOP("Text", "Marked as deleted")},
        {"mark-paid", QT_TRANSLATE_NOOP("Text", "Invoice marked as paid")},
        {"migrate-price", QT_TRANSLATE_NOOP("Text", "Moved to a new price")},
        {"move-billing-date", QT_TRANSLATE_NOOP("Text", "Billing date moved")},
        {"note", QT_TRANSLATE_NOOP("Text", "Note added")},
        {"pause", QT_TRANSLATE_NOOP("Text", "Subscription paused")},
        {"portal-link", QT_TRANSLATE_NOOP("Text", "Portal link created")},
        {"purge", QT_TRANSLATE_NOOP("Text", "Personal details purged")},
        {"reconcile-checkout", QT_TRANSLATE_NOOP("Text", "Checkout reconciled")},
        {"refund", QT_TRANSLATE_NOOP("Text", "Refund issued")},
        {"remove-addon", QT_TRANSLATE_NOOP("Text", "Add-on removed")},
        {"remove-discount", QT_TRANSLATE_NOOP("Text", "Discount removed")},
        {"reopen", QT_TRANSLATE_NOOP("Text", "Finding reopened")},
        {"replay", QT_TRANSLATE_NOOP("Text", "Event replayed")},
        {"reread", QT_TRANSLATE_NOOP("Text", "Refreshed from Stripe")},
        {"resume", QT_TRANSLATE_NOOP("Text", "Subscription resumed")},
        {"retry-payment", QT_TRANSLATE_NOOP("Text", "Payment retried")},
        {"send-again", QT_TRANSLATE_NOOP("Text", "Sent again")},
        {"send-invoice", QT_TRANSLATE_NOOP("Text", "Invoice sent")},
        {"send-receipt", QT_TRANSLATE_NOOP("Text", "Receipt sent")},
        {"set-writing", QT_TRANSLATE_NOOP("Text", "Setting saved")},
        {"undo-cancel", QT_TRANSLATE_NOOP("Text", "Cancellation undone")},
        {"unlink", QT_TRANSLATE_NOOP("Text", "Link to the user removed")},
        {"void-invoice", QT_TRANSLATE_NOOP("Text", "Invoice voided")},
        {"write-off", QT_TRANSLATE_NOOP("Text", "Invoice written off")},
    };
    const char* words = byFix.value(action.request.action);
    if (!words)
        return Text::tr("%1: done").arg(action.effect.headline);
    QStringList parts{Text::tr(words)};
    for (const Amount& amount : action.effect.amounts) {
        if (!amount.at)
            parts << amountText(amount);
    }
    return parts.join(" · ");
}

} // namespace billhook
