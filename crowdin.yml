project_id_env: CROWDIN_PROJECT_ID
api_token_env: CROWDIN_PERSONAL_TOKEN
base_path: example
preserve_hierarchy: true

files:
  - source: /locales/en/*.json
    translation: /locales/%two_letters_code%/%original_file_name%
    type: i18next_json
  - source: /billing/locales/en.po
    translation: /billing/locales/%two_letters_code%.po
