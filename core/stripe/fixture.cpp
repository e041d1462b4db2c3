#include "stripe/fixture.h"

#include "stripe/personal.h"

#include <QHash>
#include <QJsonArray>
#include <QRegularExpression>

namespace billhook::stripe {
namespace {

class Anonymizer {
public:
    QJsonValue of(const QJsonValue& value, const QString& key, const QString& holder)
    {
        if (value.isArray()) {
            QJsonArray array;
            for (const QJsonValue element : value.toArray())
                array << of(element, key, holder);
            return array;
        }
        if (value.isObject()) {
            QJsonObject object = value.toObject();
            const QString name = object.value(u"object") == "product" ? "product" : key;
            for (auto field = object.begin(); field != object.end(); ++field)
                *field = of(*field, field.key(), holder == u"metadata" ? holder : name);
            return key == u"metadata" ? withPlainKeys(object) : object;
        }
        if (value.isDouble() && key.startsWith(u"exp_"))
            return key == u"exp_year" ? 2034 : 12;
        if (value.isDouble() && holder == u"dob")
            return key == u"year" ? 1990 : 1;
        const QString text = value.toString();
        return text.isEmpty() || isImpersonal(text, key, holder) ? value : standIn(text, key);
    }

private:
    QJsonObject withPlainKeys(QJsonObject metadata)
    {
        static const QRegularExpression plainKey(R"(\A[A-Za-z][A-Za-z0-9_-]*\z)");
        for (const QString& key : metadata.keys()) {
            if (!key.contains(plainKey))
                metadata.insert(standIn(key, {}), metadata.take(key));
        }
        return metadata;
    }

    /// The same text gets the same stand-in, so that a user named twice is still one user.
    QString standIn(const QString& text, const QString& key)
    {
        const QString number = QString::number(m_numbers.value(text, m_numbers.size() + 1));
        m_numbers.insert(text, number.toLongLong());
        if (text.startsWith(u"http"))
            return "https://example.com/" + number;
        if (text.contains('@') && !text.contains(' '))
            return "person" + number + "@example.com";
        if (key.contains(u"last4"))
            return "4242";
        if (key.contains(u"phone"))
            return "+15555550100";
        return "example_" + number;
    }

    QHash<QString, qsizetype> m_numbers;
};

} // namespace

QJsonObject asFixture(const QJsonObject& event)
{
    return Anonymizer().of(event, {}, {}).toObject();
}

} // namespace billhook::stripe
