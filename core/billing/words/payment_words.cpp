#include "billing/words/payment_words.h"

#include "base/fraction.h"
#include "base/text.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

/// For a code that Stripe added later: `debit_disputed` becomes `Debit disputed`.
QString codeAsWords(QString code)
{
    code.replace('_', ' ');
    return code.left(1).toUpper() + code.mid(1);
}

QString brandText(const Card& card)
{
    static const QHash<QString, QString> names{
        {"amex", "Amex"},       {"diners", "Diners Club"},  {"jcb", "JCB"},         {"unionpay", "UnionPay"},
        {"sepa_debit", "SEPA"}, {"us_bank_account", "ACH"}, {"bacs_debit", "Bacs"}, {"paypal", "PayPal"}};
    const QString& code = card.brand.isEmpty() || card.brand == u"unknown" ? card.type : card.brand;
    return code == u"card" ? Text::tr("Card") : names.value(code, codeAsWords(code));
}

QString amountOffText(const Coupon& coupon, const QString& currency)
{
    if (!coupon.percentOff.isEmpty())
        return textLocale().toString(coupon.percentOff.toDouble()) + '%';
    if (coupon.amountsOff.isEmpty())
        return {};
    const QString own = coupon.amountsOff.contains(currency) ? currency : coupon.amountsOff.firstKey();
    return moneyText({coupon.amountsOff[own], own});
}

} // namespace

QString paymentStatusText(PaymentStatus status)
{
    const std::array words{Text::tr("Succeeded"),       Text::tr("Pending"),  Text::tr("Declined"),
                           Text::tr("Partly refunded"), Text::tr("Refunded"), Text::tr("Disputed")};
    return words.at(static_cast<size_t>(status));
}

QString declineText(const QString& code)
{
    static const QHash<QString, const char*> words{
        {"insufficient_funds", QT_TRANSLATE_NOOP("Text", "Not enough funds")},
        {"expired_card", QT_TRANSLATE_NOOP("Text", "The card has expired")},
        {"incorrect_cvc", QT_TRANSLATE_NOOP("Text", "The security code is wrong")},
        {"invalid_cvc", QT_TRANSLATE_NOOP("Text", "The security code is wrong")},
        {"incorrect_number", QT_TRANSLATE_NOOP("Text", "The card number is wrong")},
        {"invalid_number", QT_TRANSLATE_NOOP("Text", "The card number is wrong")},
        {"incorrect_zip", QT_TRANSLATE_NOOP("Text", "The address or postal code is wrong")},
        {"incorrect_address", QT_TRANSLATE_NOOP("Text", "The address or postal code is wrong")},
        {"invalid_expiry_month", QT_TRANSLATE_NOOP("Text", "The expiry date is wrong")},
        {"invalid_expiry_year", QT_TRANSLATE_NOOP("Text", "The expiry date is wrong")},
        {"lost_card", QT_TRANSLATE_NOOP("Text", "The card was reported lost")},
        {"stolen_card", QT_TRANSLATE_NOOP("Text", "The card was reported stolen")},
        {"authentication_required", QT_TRANSLATE_NOOP("Text", "The bank wants the customer to confirm")},
        {"card_velocity_exceeded", QT_TRANSLATE_NOOP("Text", "The card's limit was reached")},
        {"withdrawal_count_limit_exceeded", QT_TRANSLATE_NOOP("Text", "The card's limit was reached")},
        {"card_not_supported", QT_TRANSLATE_NOOP("Text", "The card does not allow this kind of payment")},
        {"currency_not_supported", QT_TRANSLATE_NOOP("Text", "The card does not allow this kind of payment")},
        {"transaction_not_allowed",
         QT_TRANSLATE_NOOP("Text", "The card does not allow this kind of payment")},
        {"processing_error", QT_TRANSLATE_NOOP("Text", "A passing error; it can be tried again")},
        {"issuer_not_available", QT_TRANSLATE_NOOP("Text", "A passing error; it can be tried again")},
        {"try_again_later", QT_TRANSLATE_NOOP("Text", "A passing error; it can be tried again")},
        {"reenter_transaction", QT_TRANSLATE_NOOP("Text", "A passing error; it can be tried again")},
        {"fraudulent", QT_TRANSLATE_NOOP("Text", "Blocked as possible fraud")},
        {"highest_risk_level", QT_TRANSLATE_NOOP("Text", "Blocked as possible fraud")},
        {"elevated_risk_level", QT_TRANSLATE_NOOP("Text", "Blocked as possible fraud")},
        {"merchant_blacklist", QT_TRANSLATE_NOOP("Text", "Blocked as possible fraud")},
        {"rule", QT_TRANSLATE_NOOP("Text", "Blocked as possible fraud")},
        {"account_closed", QT_TRANSLATE_NOOP("Text", "The account is closed or does not exist")},
        {"invalid_account", QT_TRANSLATE_NOOP("Text", "The account is closed or does not exist")},
        {"no_account", QT_TRANSLATE_NOOP("Text", "The account is closed or does not exist")},
        {"debit_not_authorized", QT_TRANSLATE_NOOP("Text", "The customer told the bank not to pay")},
        {"revocation_of_authorization", QT_TRANSLATE_NOOP("Text", "The customer told the bank not to pay")},
        {"stop_payment_order", QT_TRANSLATE_NOOP("Text", "The customer told the bank not to pay")},
    };
    return words.contains(code) ? Text::tr(words[code]) : Text::tr("The bank gave no reason");
}

QString disputeReasonText(const QString& reason)
{
    static const QHash<QString, const char*> words{
        {"fraudulent", QT_TRANSLATE_NOOP("Text", "Fraudulent")},
        {"unrecognized", QT_TRANSLATE_NOOP("Text", "Not recognised")},
        {"duplicate", QT_TRANSLATE_NOOP("Text", "Charged twice")},
        {"subscription_canceled", QT_TRANSLATE_NOOP("Text", "Subscription was cancelled")},
        {"product_not_received", QT_TRANSLATE_NOOP("Text", "Product not received")},
        {"product_unacceptable", QT_TRANSLATE_NOOP("Text", "Product unacceptable")},
        {"credit_not_processed", QT_TRANSLATE_NOOP("Text", "Refund not received")},
        {"general", QT_TRANSLATE_NOOP("Text", "No reason given")},
    };
    return words.contains(reason) ? Text::tr(words[reason]) : codeAsWords(reason);
}

QString cardText(const Card& card)
{
    return (brandText(card) + ' ' + card.last4).trimmed();
}

QString expiryText(const Card& card, Instant now)
{
    const QString month = card.lastDay().toString(u"MM/yyyy");
    const std::array texts{Text::tr("Expires %1").arg(month), Text::tr("Expires next month"),
                           Text::tr("Expires this month"), Text::tr("Expired %1").arg(month)};
    return month.isEmpty() ? QString() : texts.at(static_cast<size_t>(expiryOf(card, now)));
}

QString taxIdTitle(const QString& type)
{
    return type.endsWith(u"_vat") ? Text::tr("VAT number") : kindText(Kind::TaxId);
}

QStringList addressLines(const Address& address)
{
    QStringList place{(address.postalCode + ' ' + address.city).trimmed(), address.state, address.country};
    place.removeAll(QString());
    QStringList lines{address.line1, address.line2, place.join(", ")};
    lines.removeAll(QString());
    return lines;
}

QString discountText(const Discount& discount, const QString& code, const QString& currency)
{
    const Coupon coupon = discount.coupon.value_or(Coupon());
    QStringList names{code, coupon.name, discount.couponId, discount.id};
    names.removeAll(QString());
    const QString off = amountOffText(coupon, currency);
    if (off.isEmpty())
        return names.value(0);
    if (discount.end)
        return Text::tr("%1, %2 off until %3").arg(names.value(0), off, dayText(*discount.end));
    return (coupon.isOnce ? Text::tr("%1, %2 off once") : Text::tr("%1, %2 off for good"))
        .arg(names.value(0), off);
}

} // namespace billhook
