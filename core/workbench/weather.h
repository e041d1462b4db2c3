#pragma once

#include "base/names.h"

#include <QList>
#include <QRandomGenerator>

namespace billhook::workbench {

enum class Hazard { Shuffle, Reverse, Duplicate, Delay, Straggle, Drop, AtOnce };

/// What happens to events on their way. The same seed does the same to the same scenario.
struct Weather {
    QList<Hazard> hazards{};
    quint32 seed = 1;
    bool isOldShape = false;

    bool has(Hazard hazard) const { return hazards.contains(hazard); }
    bool isCalm() const { return hazards.isEmpty(); }
    /// As hazardsIn() reads it.
    QString text() const;
};

/// Reads `shuffle,drop`, or `calm`. Throws an Error that lists the names.
QList<Hazard> hazardsIn(const QString& list);

/// Decides, step by step, which events arrive and in what order. Events are numbered as they happen.
class WeatherSimulator {
public:
    explicit WeatherSimulator(const Weather& weather) : m_weather(weather), m_random(weather.seed) {}

    /// What arrives after a step that made `count` more events. Nothing is held back past the last.
    QList<qsizetype> after(qsizetype count, bool isLastStep);

private:
    bool befalls(Hazard hazard, int oneIn);

    Weather m_weather;
    QRandomGenerator m_random;
    QList<qsizetype> m_held;
    QList<qsizetype> m_stragglers; ///< The first step's, which come last of all.
    qsizetype m_count = 0;
};

} // namespace billhook::workbench

template <>
struct billhook::Names<billhook::workbench::Hazard> {
    static constexpr std::array all{"shuffle",  "reverse", "duplicate", "delay",
                                    "straggle", "drop",    "at-once"};
};
