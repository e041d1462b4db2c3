#include "workbench/weather.h"

#include "base/error.h"

#include <algorithm>

namespace billhook::workbench {

QString Weather::text() const
{
    QStringList names;
    for (const Hazard hazard : hazards)
        names << nameOf(hazard);
    return isCalm() ? "calm" : names.join(',');
}

QList<Hazard> hazardsIn(const QString& list)
{
    QList<Hazard> hazards;
    for (const QString& word : list.toLower().split(',', Qt::SkipEmptyParts)) {
        if (const auto hazard = named<Hazard>(word.trimmed()))
            hazards << *hazard;
        else if (word.trimmed() != u"calm")
            throw Error(
                Text::tr("The weather is calm, or any of these with commas between: %1.")
                    .arg(QStringList(Names<Hazard>::all.begin(), Names<Hazard>::all.end()).join(", ")));
    }
    return hazards;
}

bool WeatherSimulator::occurs(Hazard hazard, int oneIn)
{
    return m_weather.has(hazard) && m_random.bounded(oneIn) == 0;
}

QList<qsizetype> WeatherSimulator::after(qsizetype count, bool isLastStep)
{
    QList<qsizetype> arriving;
    QList<qsizetype> late = std::exchange(m_held, {});
    QList<qsizetype>& onTime = m_count == 0 && m_weather.has(Hazard::Straggle) ? m_stragglers : arriving;
    for (const qsizetype end = m_count + count; m_count < end; ++m_count) {
        if (occurs(Hazard::Drop, 5))
            continue;
        (occurs(Hazard::Delay, 3) ? m_held : onTime) << m_count;
        if (occurs(Hazard::Duplicate, 3))
            m_held << m_count;
    }
    if (m_weather.has(Hazard::Reverse)) {
        m_held = late + arriving + m_held;
        if (!isLastStep)
            return {};
        std::ranges::reverse(m_held);
        arriving.clear();
        late.clear();
    }
    // What is late comes after a later step's own events, which is when it can do harm.
    for (const qsizetype event : std::as_const(late))
        (occurs(Hazard::Delay, 2) ? m_held : arriving) << event;
    if (isLastStep)
        arriving += m_held + m_stragglers;

    // Not std::shuffle, whose order differs from one library to the next.
    for (qsizetype i = arriving.size(); i > 1 && m_weather.has(Hazard::Shuffle); --i)
        arriving.swapItemsAt(i - 1, m_random.bounded(i));
    return arriving;
}

} // namespace billhook::workbench
