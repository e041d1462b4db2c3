#pragma once

#include "base/instant.h"
#include "base/names.h"

#include <QMap>

#include <array>
#include <mutex>

namespace billhook {

/// Counters and timings since this program started. Safe to use from any thread.
class Metrics {
public:
    enum class Source { Webhooks, StripeCalls };
    using Labels = QMap<QString, QString>;

    explicit Metrics(Clock realTime);

    /// Label values must come from a short list of our own, never from a request.
    void count(const QString& name, const Labels& labels = {}, qint64 by = 1);
    void set(const QString& name, qint64 value, const Labels& labels = {});
    void time(const QString& name, std::chrono::nanoseconds took);
    void noteOutcome(Source source, bool failed);

    /// Returns an alert if 2% or more of the source's requests failed in the last five minutes, else empty.
    QString alertFor(Source source) const;
    /// In Prometheus's text format. With an app's id, only that app's series.
    QByteArray text(const QString& appId = {});

private:
    struct Family {
        QString type{};
        QMap<QString, qint64> series{}; ///< By labels.
    };

    struct Timing {
        std::array<qint64, 9> counts{};
        double sum = 0;
    };

    struct Second {
        qint64 at = 0;
        qint64 all = 0;
        qint64 failed = 0;
    };

    qint64& seriesOf(const QString& name, const char* type, const Labels& labels);

    Clock m_realTime;
    mutable std::mutex m_mutex;
    QMap<QString, Family> m_families;
    QMap<QString, Timing> m_timings;
    std::array<std::array<Second, 300>, 2> m_windows{};
};

template <>
struct Names<Metrics::Source> {
    static constexpr std::array all{"webhooks", "stripe_calls"};
};

} // namespace billhook
