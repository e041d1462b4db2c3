#include "runtime/metrics.h"

#include "base/error.h"

namespace billhook {
namespace {

constexpr qint64 alertPercent = 2;
constexpr std::array timeBuckets{0.005, 0.025, 0.1, 0.5, 2.5, 10.0, 60.0, 600.0};

} // namespace

Metrics::Metrics(Clock realTime) : m_realTime(std::move(realTime))
{
    // So that these timings are exported before their first measurement.
    for (const char* name : {"billhook_webhook_latency_seconds", "billhook_sync_duration_seconds"})
        m_timings[name] = {};
}

qint64& Metrics::seriesOf(const QString& name, const char* type, const Labels& labels)
{
    QStringList pairs;
    for (auto label = labels.begin(); label != labels.end(); ++label)
        pairs << label.key() + "=\"" + *label + '"';
    Family& family = m_families["billhook_" + name];
    family.type = type;
    return family.series[pairs.isEmpty() ? QString() : '{' + pairs.join(',') + '}'];
}

void Metrics::count(const QString& name, const Labels& labels, qint64 by)
{
    const std::lock_guard lock(m_mutex);
    seriesOf(name + "_total", "counter", labels) += by;
}

void Metrics::set(const QString& name, qint64 value, const Labels& labels)
{
    const std::lock_guard lock(m_mutex);
    seriesOf(name, "gauge", labels) = value;
}

void Metrics::time(const QString& name, std::chrono::nanoseconds took)
{
    const double seconds = std::chrono::duration<double>(took).count();
    const std::lock_guard lock(m_mutex);
    Timing& timing = m_timings["billhook_" + name + "_seconds"];
    timing.sum += seconds;
    ++timing.counts.at(std::ranges::lower_bound(timeBuckets, seconds) - timeBuckets.begin());
}

void Metrics::noteOutcome(Source source, bool failed)
{
    const qint64 now = toUnix(m_realTime());
    const std::lock_guard lock(m_mutex);
    auto& window = m_windows.at(static_cast<size_t>(source));
    Second& second = window.at(now % window.size());
    if (second.at != now)
        second = {.at = now};
    ++second.all;
    second.failed += failed ? 1 : 0;
}

QString Metrics::alertFor(Source source) const
{
    const qint64 now = toUnix(m_realTime());
    const std::lock_guard lock(m_mutex);
    const auto& window = m_windows.at(static_cast<size_t>(source));
    Second sum;
    for (const Second& second : window) {
        if (second.at > now - std::ssize(window)) {
            sum.all += second.all;
            sum.failed += second.failed;
        }
    }
    if (sum.failed == 0 || sum.failed * 100 < sum.all * alertPercent)
        return {};
    return (source == Source::Webhooks
                ? Text::tr("%1% of webhooks failed in the last five minutes (%2 of %3)")
                : Text::tr("%1% of calls to Stripe failed in the last five minutes (%2 of %3)"))
        .arg(sum.failed * 100 / sum.all)
        .arg(sum.failed)
        .arg(sum.all);
}

QByteArray Metrics::text(const QString& appId)
{
    for (const Source source : {Source::Webhooks, Source::StripeCalls})
        set("alert", alertFor(source).isEmpty() ? 0 : 1, {{"source", nameOf(source)}});
    const auto number = [](double value) { return QString::number(value, 'g', 15); };
    const std::lock_guard lock(m_mutex);
    QString text;
    for (auto family = m_families.begin(); family != m_families.end(); ++family) {
        QString lines;
        for (auto series = family->series.begin(); series != family->series.end(); ++series) {
            if (appId.isEmpty() || series.key().contains("app=\"" + appId + '"'))
                lines += family.key() + series.key() + ' ' + QString::number(*series) + '\n';
        }
        text += lines.isEmpty() ? QString() : "# TYPE " + family.key() + ' ' + family->type + '\n' + lines;
    }
    for (auto timing = m_timings.begin(); appId.isEmpty() && timing != m_timings.end(); ++timing) {
        text += "# TYPE " + timing.key() + " histogram\n";
        qint64 count = 0;
        for (size_t i = 0; i < timing->counts.size(); ++i) {
            count += timing->counts.at(i);
            const QString bound = i < timeBuckets.size() ? number(timeBuckets.at(i)) : "+Inf";
            text += timing.key() + "_bucket{le=\"" + bound + "\"} " + QString::number(count) + '\n';
        }
        text += timing.key() + "_sum " + number(timing->sum) + '\n' + timing.key() + "_count "
                + QString::number(count) + '\n';
    }
    return text.toUtf8();
}

} // namespace billhook
