#include "store/deliveries/delivery_attempt.h"

#include "base/error.h"

#include <QHash>
#include <QLocale>

namespace billhook {

QString DeliveryAttempt::outcomeText() const
{
    return status == 0 ? problem : Text::tr("%1 in %2").arg(QString::number(status), durationText(took));
}

QString refusalText(const QString& reason)
{
    const QHash<QString, QString> words{{"no_secret", Text::tr("No signing secret is set")},
                                        {"missing_signature", Text::tr("No signature header")},
                                        {"malformed_signature", Text::tr("Unreadable signature header")},
                                        {"wrong_signature", Text::tr("Wrong secret or altered body")},
                                        {"old_timestamp", Text::tr("A clock is off, or it is a replay")},
                                        {"early_timestamp", Text::tr("A clock is off")},
                                        {"not_an_event", Text::tr("Not a Stripe event")}};
    return words.value(reason, reason);
}

QString durationText(std::chrono::microseconds took)
{
    const double milliseconds = std::chrono::duration<double, std::milli>(took).count();
    if (milliseconds >= 1000)
        return Text::tr("%1 s").arg(textLocale().toString(milliseconds / 1000, 'f', 1));
    return Text::tr("%1 ms").arg(textLocale().toString(milliseconds, 'f', milliseconds < 10 ? 1 : 0));
}

} // namespace billhook
