#pragma once

#include "ui/shell/session.h"
#include "workbench/weather.h"

#include <QComboBox>

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace billhook::ui {

// The fields that the workbench's forms share.

/// One of the workspace's endpoints, or any address that is typed. It starts on the last one used.
class AddressChoice : public QComboBox {
public:
    explicit AddressChoice(Session& session);

    /// Returns the address, and saves it as the last one used if it is valid.
    QString take();

protected:
    void showEvent(QShowEvent*) override { list(); }

private:
    void list();

    Session& m_session;
};

/// An app and one of its plans.
class PlanChoice : public QWidget {
public:
    explicit PlanChoice(Session& session);

    QString appId() const { return m_apps->currentData().toString(); }
    QString plan() const { return m_plans->currentData().toString(); }

private:
    void listApps();
    void listPlans();

    Session& m_session;
    QComboBox* m_apps = new QComboBox;
    QComboBox* m_plans = new QComboBox;
};

class WeatherChoice : public QWidget {
public:
    WeatherChoice();

    workbench::Weather weather() const;

private:
    QList<QCheckBox*> m_hazards;
    QCheckBox* m_oldShape;
    QSpinBox* m_seed;
};

} // namespace billhook::ui
