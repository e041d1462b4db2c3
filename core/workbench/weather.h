#pragma once

#include "base/names.h"

#include <QList>
#include <QRandomGenerator>

namespace billhook::workbench {

enum class Hazard { Shuffle, Reverse, Duplicate, Delay, Straggle, Drop, AtOnce };

/// Simulated faults in the delivery of events. The same seed and scenario give the same faults.
struct Weather {
    QList<Hazard> hazards{};
    quint32 seed = 1;
    bool isOldShape = false;

    bool has(Hazard hazard) const { return hazards.contains(hazard); }
    bool isCalm() const { return hazards.isEmpty(); }
    /// The hazards, in the form that hazardsIn() parses.
    QString text() const;
};

/// Reads `shuffle,drop`, or `calm`. For an unknown hazard, throws an Error that lists the valid names.
QList<Hazard> hazardsIn(const QString& list);

/// Decides, step by step, which events arrive and in what order. Events are numbered as they happen.
class WeatherSimulator {
public:
    explicit WeatherSimulator(const Weather& weather) : m_weather(weather), m_random(weather.seed) {}

    /// The events that arrive after a step that made `count` more. None is held back past the last step.
    QList<qsizetype> after(qsizetype count, bool isLastStep);

private:
    bool occurs(Hazard hazard, int oneIn);

    Weather m_weather;
    QRandomGenerator m_random;
    QList<qsizetype> m_held;
    QList<qsizetype> m_stragglers; ///< Events of the first step that arrive last of all.
    qsizetype m_count = 0;
};

} // namespace billhook::workbench

template <>
struct billhook::Names<billhook::workbench::Hazard> {
    static constexpr std::array all{"shuffle",  "reverse", "duplicate", "delay",
                                    "straggle", "drop",    "at-once"};
};
