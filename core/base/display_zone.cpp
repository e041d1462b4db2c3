#include "base/display_zone.h"

#include "base/text.h"

namespace billhook {
namespace {

struct ChosenZone {
    std::mutex mutex;
    QTimeZone zone = QTimeZone::utc();
};

ChosenZone& chosenZone()
{
    static ChosenZone chosen;
    return chosen;
}

} // namespace

QTimeZone displayZone()
{
    if (audience() == Audience::Program)
        return QTimeZone::utc();
    const std::lock_guard lock(chosenZone().mutex);
    return chosenZone().zone;
}

void setDisplayZone(const QTimeZone& zone)
{
    const std::lock_guard lock(chosenZone().mutex);
    chosenZone().zone = zone.isValid() ? zone : QTimeZone::utc();
}

QDateTime inDisplayZone(Instant at)
{
    const QDateTime utc = toUtc(at);
    return utc.toOffsetFromUtc(displayZone().offsetFromUtc(utc));
}

} // namespace billhook
