rule_files: [../../../../../docker/alerts.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="identity", instance="well"}', values: 1+0x90}
      - {series: 'identity_reads_seconds_count{instance="well", status="200"}', values: 1+9x90}
      - {series: 'identity_scheduled_overdue{instance="well"}', values: 0 1 0+0x88}
      - {series: 'up{job="identity", instance="gone"}', values: 1+0x29 0+0x60}
      - {series: 'up{job="identity", instance="ill"}', values: 1+0x90}
      - {series: 'identity_commands_seconds_count{instance="ill", status="500"}', values: _x30 1+0x60}
      - {series: 'identity_oidc_requests_seconds_count{instance="ill", status="503"}', values: 0+0x29 1+1x60}
      - {series: 'identity_scheduled_overdue{instance="ill"}', values: 0+0x29 1+0x60}
      - {series: 'identity_mail_failing{instance="ill"}', values: 0+0x29 1+0x60}
      - {series: 'identity_logouts_failing{instance="ill"}', values: 0+0x29 1+0x60}
      - {series: 'identity_webhooks_failing{instance="ill"}', values: 0+0x29 1+0x60}
      - {series: 'identity_feed_kafka_lag{instance="ill"}', values: 0+0x29 2000+0x60}
    promql_expr_test:
      - expr: count(ALERTS{alertstate="firing"})
        eval_time: 25m
        exp_samples: []
      - expr: count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 33m
        exp_samples:
          - {labels: '{alertname="IdentityDown", instance="gone"}', value: 1}
          - {labels: '{alertname="IdentityErrors", instance="ill"}', value: 1}
      - expr: count by (alertname) (ALERTS{alertstate="firing", instance!="gone"})
        eval_time: 90m
        exp_samples:
          - {labels: '{alertname="IdentityOverloaded"}', value: 1}
          - {labels: '{alertname="IdentityScheduledChangeLate"}', value: 1}
          - {labels: '{alertname="IdentityMailFailing"}', value: 1}
          - {labels: '{alertname="IdentityLogoutsFailing"}', value: 1}
          - {labels: '{alertname="IdentityFeedBehind"}', value: 1}
          - {labels: '{alertname="IdentityWebhookFailing"}', value: 1}
